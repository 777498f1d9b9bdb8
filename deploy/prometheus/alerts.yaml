# docs/operations.md says what to do for each. Every API process reports the same figures.
groups:
  - name: holdback
    rules:
      - alert: HoldbackDown
        expr: absent(up{job="holdback"} == 1)
        for: 2m
        labels: {severity: page}
        annotations: {summary: "No API process can report. It, or PostgreSQL, is down."}
      - alert: HoldbackTemporalDown
        expr: max(holdback_temporal_up) == 0
        for: 2m
        labels: {severity: page}
        annotations: {summary: "Temporal does not answer."}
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
