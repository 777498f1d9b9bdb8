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
            exp_annotations: {summary: "Temporal does not answer."}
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
