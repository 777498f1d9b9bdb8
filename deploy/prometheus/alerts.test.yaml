# Each series turns bad at minute 10. Its alert must fire after its wait, and not a minute before.
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series: [{series: 'up{job="holdback"}', values: 1x9 0x99}]
    alert_rule_test:
      - {eval_time: 11m, alertname: HoldbackDown}
      - eval_time: 12m
        alertname: HoldbackDown
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "No API process can report. It, or PostgreSQL, is down."}
  - interval: 1m
    input_series: [{series: 'holdback_temporal_up', values: 1x9 0x99}]
    alert_rule_test:
      - {eval_time: 11m, alertname: HoldbackTemporalDown}
      - eval_time: 12m
        alertname: HoldbackTemporalDown
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Temporal does not answer, or refuses this service."}
  - interval: 1m
    input_series: [{series: 'holdback_inbox_lag_seconds', values: 900x9 901x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackInboxLag}
      - eval_time: 20m
        alertname: HoldbackInboxLag
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Intake events have waited over 15 minutes."}
  - interval: 1m
    input_series: [{series: 'holdback_overdue_timers', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 39m, alertname: HoldbackOverdueTimers}
      - eval_time: 40m
        alertname: HoldbackOverdueTimers
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Reminders or lapses are not being recorded."}
  - interval: 1m
    input_series: [{series: 'holdback_stuck_payments', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackStuckPayments}
      - eval_time: 20m
        alertname: HoldbackStuckPayments
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Released payments have no outcome."}
  - interval: 1m
    input_series: [{series: 'holdback_failing_workflows', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackFailingWorkflows}
      - eval_time: 15m
        alertname: HoldbackFailingWorkflows
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Claims' workflow tasks keep failing."}
  - interval: 1m
    input_series: [{series: 'holdback_webhook_failing_claims', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 69m, alertname: HoldbackWebhookFailing}
      - eval_time: 70m
        alertname: HoldbackWebhookFailing
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "A webhook's receiver is not taking events."}
  - interval: 1m
    input_series: [{series: 'holdback_needs_attention', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 69m, alertname: HoldbackNeedsAttention}
      - eval_time: 70m
        alertname: HoldbackNeedsAttention
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "A refused event, a failed or unclear payment, or an unsent letter awaits a person."}
  - interval: 1m
    input_series: [{series: 'holdback_payments_paused', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackPaymentsPaused}
      - eval_time: 20m
        alertname: HoldbackPaymentsPaused
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "No payment can leave."}
  - interval: 1m
    input_series: [{series: 'holdback_email_lag_seconds', values: 3600x9 3601x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackEmailLag}
      - eval_time: 15m
        alertname: HoldbackEmailLag
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Letters have waited over an hour for the mail server."}
  - interval: 1m
    input_series: [{series: 'holdback_print_lag_seconds', values: 86400x9 86401x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackPrintLag}
      - eval_time: 15m
        alertname: HoldbackPrintLag
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Letters have waited over a day to be printed."}
  - interval: 1m
    input_series: [{series: 'holdback_postgres_up', values: 1x9 0x99}]
    alert_rule_test:
      - {eval_time: 11m, alertname: HoldbackReadOnly}
      - eval_time: 12m
        alertname: HoldbackReadOnly
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "PostgreSQL answers, and takes no writes."}
  - interval: 1m
    input_series: [{series: 'holdback_http_request_seconds_count{status="503", route="send_commands"}', values: 0x9 1+1x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackErrors}
      - eval_time: 20m
        alertname: HoldbackErrors
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Requests keep failing with 500 or 503."}
  - interval: 1m
    input_series: [{series: 'holdback_failing_steps', values: 0x9 1x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackFailingSteps}
      - eval_time: 15m
        alertname: HoldbackFailingSteps
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Claims are stuck on a step that reads or appends to the log."}
  - interval: 1m
    input_series: [{series: 'holdback_failing_workflows', values: 0x9 NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN}]
    alert_rule_test:
      - {eval_time: 24m, alertname: HoldbackCannotSeeWorkflows}
      - eval_time: 25m
        alertname: HoldbackCannotSeeWorkflows
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Temporal does not say which workflows are failing."}
  - interval: 1m
    input_series: [{series: 'holdback_start_lag_seconds', values: 900x9 901x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackStartLag}
      - eval_time: 20m
        alertname: HoldbackStartLag
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "New claims have waited over 15 minutes for a workflow that they need."}
  - interval: 1m
    input_series: [{series: 'holdback_feed_lag_seconds', values: 60x9 61x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackFeedLag}
      - eval_time: 15m
        alertname: HoldbackFeedLag
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Events are not reaching the feed or the webhooks."}
  - interval: 1m
    input_series: [{series: 'holdback_webhook_lag_seconds', values: 1800x9 1801x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackWebhookLag}
      - eval_time: 20m
        alertname: HoldbackWebhookLag
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Events have waited over 30 minutes for their turn at a webhook."}
  - interval: 1m
    input_series: [{series: 'holdback_chore_overdue_seconds{chore="rules"}', values: 900x9 901x99}]
    alert_rule_test:
      - {eval_time: 14m, alertname: HoldbackChoreOverdue}
      - eval_time: 15m
        alertname: HoldbackChoreOverdue
        exp_alerts:
          - exp_labels: {severity: ticket, chore: rules}
            exp_annotations: {summary: "No worker is getting its background work done."}
  - interval: 1m
    input_series: [{series: 'holdback_earlier_release_refusals', values: 7x9 8+1x19 27x99}]
    alert_rule_test:
      - {eval_time: 19m, alertname: HoldbackEarlierRelease}
      - eval_time: 20m
        alertname: HoldbackEarlierRelease
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "A process of an earlier release still runs, and holds claims up."}
      - {eval_time: 40m, alertname: HoldbackEarlierRelease}
