-- New columns of the read models may be null, so that the last release can run beside this one.
ALTER TABLE tokens DROP CONSTRAINT tokens_role_check, ADD CONSTRAINT tokens_role_check
    CHECK (role IN ('viewer', 'intake', 'adjuster', 'supervisor', 'finance'));

-- Claims whose rows in the read models a migration has left behind. The next start remakes them.
CREATE TABLE outdated (claim_id text COLLATE "C" PRIMARY KEY);
INSERT INTO outdated SELECT claim_id FROM claims;

-- For finding the claims that may be for one loss.
ALTER TABLE claims ADD COLUMN policy_key text COLLATE "C", ADD COLUMN cleared_twins text[];
CREATE INDEX claims_by_bare_id ON claims (lower(claim_id));
CREATE INDEX claims_by_policy ON claims (policy_key, occurred_on, claim_id);
CREATE INDEX claims_without_twins ON claims (policy_key, occurred_on)
    WHERE NOT tasks @> '{possible_duplicate}';
CREATE INDEX claims_paid_and_closed ON claims (policy_key, occurred_on)
    WHERE stage IN ('denied', 'withdrawn') AND paid > 0;

ALTER TABLE payments
    ADD COLUMN stop text CHECK (stop IN ('hold', 'payee')),  -- why it must not be paid now
    ADD COLUMN return_reported boolean;
CREATE INDEX payments_returned ON payments (id) WHERE return_reported;
CREATE INDEX payments_halted ON payments (id) WHERE status = 'released' AND NOT to_send;

-- 'found': the payment system's own list has it, and we have no record of sending it.
ALTER TABLE handoffs
    DROP CONSTRAINT handoffs_way_check,
    ADD CONSTRAINT handoffs_way_check CHECK (way IN ('register', 'url', 'withheld', 'found')),
    ADD COLUMN posts integer NOT NULL DEFAULT 1,  -- that may have reached the payment URL
    ADD COLUMN trouble text,                      -- why a person must ask what became of it
    ADD COLUMN set_aside boolean NOT NULL DEFAULT false,  -- it was once marked "Do not pay"
    ADD COLUMN offered boolean NOT NULL DEFAULT false,    -- some file has had it as payable
    ADD COLUMN offered_to text[] NOT NULL DEFAULT '{}',   -- whose latest file has it as payable
    ADD COLUMN listed text;                               -- its status in the last reconciled list
CREATE INDEX handoffs_in_trouble ON handoffs (payment_id) WHERE trouble IS NOT NULL;
CREATE INDEX handoffs_set_aside ON handoffs (batch) WHERE set_aside;

-- The event says that the payment system has money out that the log does not count. Nothing leaves
-- its claim until it is applied or dismissed.
ALTER TABLE inbox ADD COLUMN disputes boolean NOT NULL DEFAULT false;
CREATE INDEX inbox_disputes ON inbox (claim_id) WHERE disputes AND status IN ('waiting', 'refused');

CREATE OR REPLACE VIEW attention AS
    SELECT 'intake-' || number AS id, 'intake' AS kind, claim_id, reason,
           source || ' ' || inbox.id AS about, received_at AS since, readable AS can_retry,
           disputes AS stops_payments
    FROM inbox WHERE status = 'refused'
    UNION ALL
    SELECT 'payment-' || id, 'payment', claim_id, coalesce(reason, 'The payment failed.'),
           id, created_at, true, false
    FROM payments WHERE status = 'failed'
    UNION ALL
    SELECT 'payment-' || id, 'payment', claim_id,
           'It had cleared, and is now said to have failed. Ask the bank, then send resolve_return.',
           id, created_at, false, false
    FROM payments WHERE return_reported
    UNION ALL
    SELECT 'payment-' || id, 'payment', claim_id,
           trouble || ' Ask what became of it, then send confirm_payment.',
           id, created_at, false, false
    FROM payments JOIN handoffs ON payment_id = id
    WHERE trouble IS NOT NULL AND (to_send OR stop = 'hold')
    UNION ALL
    SELECT 'payment-' || id, 'payment', claim_id,
           CASE WHEN stop IS NULL THEN 'The payment system accepted it, and has given no outcome.'
           ELSE 'Its payee changed after it was sent. Have it stopped if you can.'
           END || ' Ask what became of it, then send confirm_payment.',
           id, created_at, false, false
    FROM payments LEFT JOIN handoffs ON payment_id = id
    WHERE status = 'released' AND NOT to_send AND (
        stop = 'payee' AND way IS NOT NULL
        OR stop IS NULL AND least(day, handed_at::date) < current_date - 3);

-- Who paused, reconciled and resumed payments.
CREATE TABLE payment_controls (
    number      integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    act         text NOT NULL CHECK (act IN ('pause', 'restore', 'reconcile', 'resume')),
    reason      text NOT NULL,
    actor       text NOT NULL,
    done_at     timestamptz NOT NULL DEFAULT now(),
    whereabouts text NOT NULL,
    last_batch  integer,  -- the highest number that a reconciled list may have used
    found       integer   -- how many of its payments we did not know had left
);
CREATE TRIGGER payment_controls_are_immutable
    BEFORE UPDATE OR DELETE OR TRUNCATE ON payment_controls
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- It changes when a database is restored or moved: by a dump (the ids), to a point in time or from
-- a replica (the timeline), or as a copy of an embedded server's folder.
CREATE FUNCTION whereabouts() RETURNS text LANGUAGE sql STABLE AS $$
    SELECT concat_ws(' ',
        'payment_controls'::regclass::oid,
        (SELECT oid FROM pg_database WHERE datname = current_database()),
        (SELECT system_identifier FROM pg_control_system()),
        greatest((SELECT timeline_id FROM pg_control_checkpoint()),
                 (SELECT min_recovery_end_timeline FROM pg_control_recovery())),
        current_setting('holdback.folder', true))
$$;
INSERT INTO payment_controls (act, reason, actor, whereabouts)
VALUES ('resume', 'Installed.', 'holdback', whereabouts());

-- One row while nothing may leave, and none otherwise.
CREATE VIEW pause AS
    WITH resumed AS (
        SELECT * FROM payment_controls WHERE act = 'resume' ORDER BY number DESC LIMIT 1
    ), since AS (
        SELECT * FROM payment_controls WHERE number > (SELECT number FROM resumed)
    ), state AS (
        SELECT (SELECT whereabouts FROM resumed) IS DISTINCT FROM whereabouts()
               OR EXISTS (SELECT FROM since WHERE act = 'restore') AS restored
    )
    SELECT restored, last.reason, last.actor, last.done_at, EXISTS (
        SELECT FROM since WHERE found > 0 AND whereabouts = whereabouts()
        AND number > (SELECT coalesce(max(number), 0) FROM since WHERE act = 'restore')
    ) AS reconciled
    FROM state LEFT JOIN (
        SELECT * FROM since WHERE act = 'pause' ORDER BY number DESC LIMIT 1
    ) last ON true
    WHERE restored OR last.number IS NOT NULL;
