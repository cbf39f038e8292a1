package org.piola.harness.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.piola.kernel.simulation.StepChange;

/**
 * The steps of one run as they turn out: those of its timeline, until the simulation changes its pace. What it says of steps that
 * are still to come holds until the next change. A position is a time in units of the first step.
 */
public final class Course {
    /** Equal steps from one on. Their length is in units of the first step, and {@code partsBefore} counts from time zero. */
    private record Piece(long step, double position, double length, int parts, long partsBefore) {}

    private final Timeline planned;
    private final double askedEnd;
    private final List<Piece> pieces = new ArrayList<>(List.of(new Piece(0, 0, 1, 1, 0)));
    private List<StepChange> changes = List.of();

    /** The times of the steps, if they are stages. */
    private List<Double> stages = List.of();

    private long steps;
    private double end;

    /** The timeline of an extended run may pass the end that was asked for, but a shortened step aims at it. */
    public Course(Timeline planned, double askedEnd) {
        this.planned = planned;
        this.askedEnd = askedEnd;
        steps = planned.steps();
        end = planned.end();
    }

    public Course(Timeline planned) {
        this(planned, planned.end());
    }

    /** The course of a run whose steps are stages at these times. */
    public static Course ofStages(Timeline planned, List<Double> times) {
        Course course = new Course(planned);
        course.stages = times;
        course.pieces.clear();
        for (int stage = 0; stage < times.size(); stage++) {
            double position = course.timeAt(stage) / planned.timeStep();
            course.pieces.add(new Piece(
                    stage,
                    position,
                    Math.max(Timeline.ROUNDING, times.get(stage) / planned.timeStep() - position),
                    1,
                    stage));
        }
        return course;
    }

    /** Takes all of a simulation's changes so far, and returns those that are new. */
    public List<StepChange> follow(List<StepChange> all) {
        List<StepChange> news = all.subList(changes.size(), all.size());
        news.forEach(this::add);
        changes = all;
        return news;
    }

    private void add(StepChange change) {
        long first = change.step();
        double length = change.timeStep() / planned.timeStep();
        pieces.add(new Piece(first, positionAt(first), length, change.parts(), partsBefore(first)));
        if (length != 1) {
            double slack = Timeline.ROUNDING * askedEnd;
            steps = first + Math.max(0, (long) Math.ceil((askedEnd - slack - change.time()) / change.timeStep()));
            double reached = positionAt(steps) * planned.timeStep();
            end = Math.abs(reached - askedEnd) <= slack ? askedEnd : Timeline.toTimeDigits(reached);
        }
    }

    boolean isStaged() {
        return !stages.isEmpty();
    }

    public List<StepChange> changes() {
        return changes;
    }

    /** The number of steps to the end. */
    public long steps() {
        return steps;
    }

    public double end() {
        return end;
    }

    /** The time after some steps. After the last it is exactly {@code end}. */
    public double timeAt(long step) {
        if (isStaged()) {
            return step == 0 ? 0 : stages.get((int) step - 1);
        }
        return step == steps ? end : Timeline.toTimeDigits(positionAt(step) * planned.timeStep());
    }

    /** The length of the step that follows some steps. */
    public double timeStepAt(long step) {
        return lengthAt(step) * planned.timeStep();
    }

    /** The equal parts in which that step is taken. */
    public int partsAt(long step) {
        return pieceOf(step).parts;
    }

    /** How often the nodes are updated in some steps. */
    public long partsBefore(long step) {
        Piece piece = pieceOf(step);
        return piece.partsBefore + (step - piece.step) * piece.parts;
    }

    /** The share of the run's time that some steps take, in whole percent. */
    public long percentAt(long step) {
        return step >= steps ? 100 : (long) (100 * positionAt(step) / positionAt(steps));
    }

    /** The multiples of a time. */
    public Schedule every(double time) {
        return new Schedule(Math.min(time / planned.timeStep(), 2 * Timeline.MAX_STEPS), this);
    }

    double positionAt(long step) {
        Piece piece = pieceOf(step);
        return piece.position + (double) (step - piece.step) * piece.length;
    }

    double lengthAt(long step) {
        return pieceOf(step).length;
    }

    long stepNearest(double position) {
        Piece piece = lastThat(candidate -> candidate.position <= position);
        return piece.step + Math.round((position - piece.position) / piece.length);
    }

    private Piece pieceOf(long step) {
        return lastThat(piece -> piece.step <= step);
    }

    private Piece lastThat(Predicate<Piece> hasBegun) {
        int low = 0;
        for (int high = pieces.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (hasBegun.test(pieces.get(middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return pieces.get(low);
    }
}
