#!/bin/sh
# Creates or upgrades Temporal's two databases. It runs at every start.
set -eu

for pair in temporal:temporal temporal_visibility:visibility; do
  tool="temporal-sql-tool --plugin postgres12 --ep temporal-postgres -p 5432 -u temporal --db ${pair%:*}"
  versions="/etc/temporal/schema/postgresql/v12/${pair#*:}/versioned"
  if ! $tool update-schema -d "$versions"; then # the first start
    $tool create || true # PostgreSQL's image has made the first of the two
    $tool setup-schema -v 0.0
    $tool update-schema -d "$versions"
  fi
done
