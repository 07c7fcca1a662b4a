package org.drrim.task;

import java.util.List;

/** The lines that a task has for the user. A failure fails the build. */
public record TaskResult(List<String> summary, List<String> warnings, List<String> failures) {}
