#!/bin/sh
# Creates the namespace if it is missing, and waits until Temporal serves it.
for _ in $(seq 60); do
  temporal workflow count --namespace holdback >/dev/null 2>&1 && exit 0
  temporal operator namespace create --namespace holdback --retention 168h 2>/dev/null
  sleep 1
done
echo "Temporal did not create the namespace" >&2
exit 1
