# Secrets go in a Secret of the same name: HOLDBACK_DATABASE_URL, and any keys and tokens.
apiVersion: v1
kind: ConfigMap
metadata:
  name: holdback
data:
  HOLDBACK_TEMPORAL_ADDRESS: temporal-frontend:7233
  HOLDBACK_TEMPORAL_NAMESPACE: holdback
  HOLDBACK_PAYMENT_REVIEW: "true"
