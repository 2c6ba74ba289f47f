package org.goalpost.language.ide;

/** Binds the generated parser that tells what may follow the caret. */
public class GoalIdeModule extends AbstractGoalIdeModule {}
