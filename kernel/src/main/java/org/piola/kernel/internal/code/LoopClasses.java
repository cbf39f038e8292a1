package org.piola.kernel.internal.code;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Defines each distinct loop once, so that later simulations find it already warm. */
final class LoopClasses {
    private static final Map<Key, Loop> LOOPS = new ConcurrentHashMap<>();
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private record Key(List<Listing.Instruction> instructions, int lanes) {}

    private LoopClasses() {}

    static Loop get(List<Listing.Instruction> instructions, int lanes) {
        return LOOPS.computeIfAbsent(new Key(instructions, lanes), LoopClasses::define);
    }

    private static Loop define(Key key) {
        String kind = key.lanes() == 1 ? "ScalarLoop" : "Vector" + Double.SIZE * key.lanes() + "Loop";
        String name = Loop.class.getPackageName().replace('.', '/') + "/" + kind + SERIAL.incrementAndGet();
        byte[] bytecode = LoopWriter.write(name, key.instructions(), key.lanes());
        try {
            return (Loop) MethodHandles.lookup()
                    .defineClass(bytecode)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot define " + name, e);
        }
    }
}
