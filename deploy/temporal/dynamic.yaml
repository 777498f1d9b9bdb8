# Marks a workflow whose task keeps failing, which holdback_failing_workflows counts.
system.numConsecutiveWorkflowTaskProblemsToTriggerSearchAttribute:
  - value: 3
