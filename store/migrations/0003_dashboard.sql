-- A sign-in, or a one-time link to one. Either lasts only as long as its token.
CREATE TABLE sign_ins (
    hash       bytea PRIMARY KEY,
    kind       text    NOT NULL CHECK (kind IN ('session', 'link')),
    token_id   integer NOT NULL REFERENCES tokens,
    expires_at timestamptz NOT NULL
);

CREATE TABLE documents (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    claim_id    text COLLATE "C" NOT NULL,
    completion  integer NOT NULL,  -- the version at which it first stands in the log
    kind        text  NOT NULL,
    name        text  NOT NULL,
    media_type  text  NOT NULL,
    content     bytea NOT NULL,
    sha256      text  NOT NULL CHECK (sha256 = encode(sha256(content), 'hex')),
    attached_by text  NOT NULL,
    attached_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (claim_id, completion, kind, sha256)
);
CREATE TRIGGER documents_are_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON documents
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- The orders in which claims can be listed.
CREATE INDEX claims_by_insured ON claims (lower(insured), claim_id);
CREATE INDEX claims_by_loss ON claims (occurred_on, claim_id);
CREATE INDEX claims_by_paid ON claims (paid, claim_id);
CREATE INDEX claims_by_holdback ON claims (holdback, claim_id);
CREATE INDEX claims_by_deadline ON claims (coalesce(next_due_on, '9999-12-31'), claim_id);
CREATE INDEX claims_with_tasks ON claims (claim_id) WHERE cardinality(tasks) > 0;

-- The overview's totals, so that it never scans the claims. Each change adds rows and a worker
-- folds them together, which leaves no counter for concurrent commands to queue on.
CREATE TABLE tallies (
    name   text    NOT NULL,
    key    text    NOT NULL,
    count  bigint  NOT NULL,
    amount numeric NOT NULL,
    folded boolean NOT NULL DEFAULT false
);

CREATE FUNCTION tallies_of(claim claims) RETURNS TABLE (name text, key text, amount numeric)
LANGUAGE sql IMMUTABLE AS $$
    VALUES ('holdback', claim.stage, claim.holdback), ('paid', claim.stage, claim.paid)
    UNION ALL
    SELECT 'task', task, CASE task WHEN 'overpayment' THEN claim.overpaid ELSE 0 END
    FROM unnest(claim.tasks) AS task
$$;

CREATE FUNCTION tallies_of(deadline deadlines) RETURNS TABLE (name text, key text, amount numeric)
LANGUAGE sql STABLE AS $$
    SELECT deadline.party, to_char(deadline.due_on, 'YYYY-MM-DD'), deadline.lapsing
    WHERE deadline.status = 'open'
$$;

CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO tallies (name, key, count, amount)
    SELECT name, key, sum(sign), sum(sign * amount) FROM (
        SELECT *, 1 AS sign FROM tallies_of(NEW) WHERE TG_OP != 'DELETE'
        UNION ALL
        SELECT *, -1 FROM tallies_of(OLD) WHERE TG_OP != 'INSERT'
    ) changes
    GROUP BY name, key HAVING sum(sign) != 0 OR sum(sign * amount) != 0;
    RETURN NULL;
END $$;

CREATE TRIGGER tally AFTER INSERT OR UPDATE OR DELETE ON claims
    FOR EACH ROW EXECUTE FUNCTION tally();
CREATE TRIGGER tally AFTER INSERT OR UPDATE OR DELETE ON deadlines
    FOR EACH ROW EXECUTE FUNCTION tally();
