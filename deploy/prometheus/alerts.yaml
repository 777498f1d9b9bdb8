# docs/operations.md says what to do for each. Every API process reports the whole service's work.
groups:
  - name: holdback
    rules:
      - alert: HoldbackDown
        expr: absent(up{job="holdback"} == 1)
        for: 2m
        labels: {severity: page}
        annotations: {summary: "No API process can report. It, or PostgreSQL, is down."}
      - alert: HoldbackTemporalDown
        expr: min(holdback_temporal_up) == 0
        for: 2m
        labels: {severity: page}
        annotations: {summary: "Temporal does not answer, or refuses this service."}
      - alert: HoldbackInboxLag
        expr: max(holdback_inbox_lag_seconds) > 900
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "Intake events have waited over 15 minutes."}
      - alert: HoldbackOverdueTimers
        expr: max(holdback_overdue_timers) > 0
        for: 30m
        labels: {severity: ticket}
        annotations: {summary: "Reminders or lapses are not being recorded."}
      - alert: HoldbackStuckPayments
        expr: max(holdback_stuck_payments) > 0
        for: 10m
        labels: {severity: page}
        annotations: {summary: "Released payments have no outcome."}
      - alert: HoldbackNeedsAttention
        expr: max(holdback_needs_attention) > 0
        for: 1h
        labels: {severity: ticket}
        annotations: {summary: "A refused event, a failed or unclear payment, or an unsent letter awaits a person."}
      - alert: HoldbackPaymentsPaused
        expr: max(holdback_payments_paused) > 0
        for: 10m
        labels: {severity: page}
        annotations: {summary: "No payment can leave."}
      - alert: HoldbackFailingWorkflows
        expr: max(holdback_failing_workflows) > 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Claims' workflow tasks keep failing."}
      - alert: HoldbackWebhookFailing
        expr: max(holdback_webhook_failing_claims) > 0
        for: 1h
        labels: {severity: ticket}
        annotations: {summary: "A webhook's receiver is not taking events."}
      - alert: HoldbackEmailLag
        expr: max(holdback_email_lag_seconds) > 3600
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "Letters have waited over an hour for the mail server."}
      - alert: HoldbackPrintLag
        expr: max(holdback_print_lag_seconds) > 86400
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "Letters have waited over a day to be printed."}
      - alert: HoldbackReadOnly
        expr: min(holdback_postgres_up) == 0
        for: 2m
        labels: {severity: page}
        annotations: {summary: "PostgreSQL answers, and takes no writes."}
      - alert: HoldbackErrors
        expr: sum(rate(holdback_http_request_seconds_count{status=~"5..", route!="ready"}[5m])) > 0
        for: 10m
        labels: {severity: page}
        annotations: {summary: "Requests keep failing with 500 or 503."}
      - alert: HoldbackFailingSteps
        expr: max(holdback_failing_steps) > 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Claims are stuck on a step that reads or appends to the log."}
      - alert: HoldbackCannotSeeWorkflows
        expr: count(holdback_failing_workflows != holdback_failing_workflows) > 0 # NaN
        for: 15m
        labels: {severity: ticket}
        annotations: {summary: "Temporal does not say which workflows are failing."}
      - alert: HoldbackStartLag
        expr: max(holdback_start_lag_seconds) > 900
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "New claims have waited over 15 minutes for a workflow that they need."}
      - alert: HoldbackFeedLag
        expr: max(holdback_feed_lag_seconds) > 60
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Events are not reaching the feed or the webhooks."}
      - alert: HoldbackWebhookLag
        expr: max(holdback_webhook_lag_seconds) > 1800
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "Events have waited over 30 minutes for their turn at a webhook."}
      - alert: HoldbackChoreOverdue
        expr: max by (chore) (holdback_chore_overdue_seconds) > 900
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "No worker is getting its background work done."}
      - alert: HoldbackEarlierRelease
        expr: max(delta(holdback_earlier_release_refusals[5m])) > 0
        for: 10m
        labels: {severity: page}
        annotations: {summary: "A process of an earlier release still runs, and holds claims up."}
