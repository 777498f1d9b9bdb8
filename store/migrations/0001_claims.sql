-- The event log is the claim file. Every other claim table can be remade from it.
CREATE TABLE events (
    claim_id    text COLLATE "C" NOT NULL,
    version     integer     NOT NULL CHECK (version > 0),
    type        text        NOT NULL,
    format      smallint    NOT NULL,
    happened_on date        NOT NULL,
    recorded_at timestamptz NOT NULL,
    actor       text        NOT NULL,
    role        text        NOT NULL,
    data        jsonb       NOT NULL,
    hash        bytea       NOT NULL,  -- of this event and the hash before it
    PRIMARY KEY (claim_id, version)
);

-- Whatever the code above it does, a payment is created once and released once.
CREATE UNIQUE INDEX events_payment_once ON events ((data ->> 'payment'), type)
    WHERE type IN ('payment_created', 'payment_released');

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;

CREATE TRIGGER events_are_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Requests that were applied, by idempotency key, and what they were answered.
CREATE TABLE requests (
    key         text COLLATE "C" PRIMARY KEY,
    fingerprint text NOT NULL,
    answer      text NOT NULL  -- JSON
);

-- Held for a day: a request too large for a Temporal payload, or an upload awaiting confirmation.
CREATE TABLE parcels (
    name        text PRIMARY KEY,
    body        text        NOT NULL,
    stored_at   timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE tokens (
    id         integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name       text  NOT NULL,
    role       text  NOT NULL CHECK (role IN ('viewer', 'intake', 'adjuster', 'supervisor')),
    hash       bytea NOT NULL UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);

-- Read models.
CREATE TABLE claims (
    claim_id      text COLLATE "C" PRIMARY KEY,
    version       integer NOT NULL,
    as_of         date    NOT NULL,
    stage         text    NOT NULL,
    form          text    NOT NULL,
    state         text,
    policy_number text    NOT NULL,
    insured       text    NOT NULL,
    peril         text    NOT NULL,
    occurred_on   date    NOT NULL,
    reported_on   date    NOT NULL,
    payable       numeric(16, 2) NOT NULL CHECK (payable >= 0),
    holdback      numeric(16, 2) NOT NULL CHECK (holdback >= 0),
    paid          numeric(16, 2) NOT NULL,
    overpaid      numeric(16, 2) NOT NULL CHECK (overpaid = greatest(0, paid - payable)),
    reserve       numeric(16, 2) NOT NULL CHECK (reserve >= 0),
    next_due_on   date,
    tasks         text[]  NOT NULL,
    words         tsvector NOT NULL,
    alarm_at      timestamptz,  -- when its workflow should next wake
    updated_at    timestamptz NOT NULL
);
CREATE INDEX claims_by_stage ON claims (stage, claim_id);
CREATE INDEX claims_by_words ON claims USING gin (words);
CREATE INDEX claims_by_alarm ON claims (alarm_at) WHERE alarm_at IS NOT NULL;

-- The insured's windows and the insurer's duties.
CREATE TABLE deadlines (
    claim_id text COLLATE "C" NOT NULL,
    name     text NOT NULL,
    subject  text NOT NULL,  -- empty for a window of the whole claim
    due_on   date NOT NULL,
    party    text NOT NULL CHECK (party IN ('insured', 'insurer')),
    status   text NOT NULL CHECK (status IN ('open', 'met', 'lapsed', 'missed', 'late')),
    act      text NOT NULL,
    at_stake numeric(16, 2),
    lapsing  numeric(16, 2) NOT NULL,  -- of that, what no earlier window would take first
    PRIMARY KEY (claim_id, party, name, subject)
);
CREATE INDEX deadlines_by_day ON deadlines (party, status, due_on, claim_id, name, subject);
