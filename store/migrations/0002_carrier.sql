-- Events from outside, stored before anything acts on them.
CREATE TABLE inbox (
    number        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    source        text COLLATE "C" NOT NULL,
    id            text COLLATE "C" NOT NULL,
    claim_id      text COLLATE "C",
    opens         boolean NOT NULL,
    body          text    NOT NULL,  -- JSON; not jsonb, which refuses the escape for NUL
    readable      boolean NOT NULL,  -- false if it was refused on arrival
    actor         text    NOT NULL,
    role          text    NOT NULL,
    status        text    NOT NULL CHECK (status IN ('waiting', 'applied', 'refused', 'dismissed')),
    reason        text,
    version       integer,           -- of the claim, once applied
    handled_by    text,              -- who retried or dismissed it
    parked        boolean NOT NULL DEFAULT false,  -- its claim has not arrived
    received_at   timestamptz NOT NULL DEFAULT now(),
    waiting_since timestamptz NOT NULL DEFAULT now(),
    available_at  timestamptz NOT NULL DEFAULT now(),
    UNIQUE (source, id)
);
CREATE INDEX inbox_queue ON inbox (available_at, number) WHERE status = 'waiting';
CREATE INDEX inbox_by_claim ON inbox (claim_id, number) WHERE status = 'waiting';
CREATE INDEX inbox_refused ON inbox (received_at) WHERE status = 'refused';

-- A read model.
CREATE TABLE payments (
    claim_id   text COLLATE "C" NOT NULL,
    id         text COLLATE "C" PRIMARY KEY,
    kind       text NOT NULL,
    amount     numeric(16, 2) NOT NULL CHECK (amount > 0 OR (amount = 0 AND kind = 'prior')),
    status     text    NOT NULL,
    day        date    NOT NULL,
    payees     text[]  NOT NULL,
    split      jsonb   NOT NULL,
    reference  text,
    reason     text,
    to_send    boolean NOT NULL CHECK (NOT to_send OR status = 'released'),
    created_at timestamptz NOT NULL
);
CREATE INDEX payments_by_claim ON payments (claim_id);
CREATE INDEX payments_by_status ON payments (status, id);
CREATE INDEX payments_to_send ON payments (day) WHERE to_send;

CREATE TABLE batches (
    number      integer PRIMARY KEY,
    exported_by text NOT NULL,
    exported_at timestamptz NOT NULL DEFAULT now()
);

-- A payment leaves by one way, or is withheld by a void. The key decides any race between them.
CREATE TABLE handoffs (
    payment_id  text COLLATE "C" PRIMARY KEY,
    way         text NOT NULL CHECK (way IN ('register', 'url', 'withheld')),
    batch       integer REFERENCES batches CHECK ((batch IS NOT NULL) = (way = 'register')),
    instruction jsonb CHECK ((instruction IS NULL) = (way = 'withheld')),  -- as first sent
    confirmed   boolean NOT NULL DEFAULT false,
    handed_at   timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX handoffs_by_batch ON handoffs (batch, payment_id);

CREATE VIEW attention AS
    SELECT 'intake-' || number AS id, 'intake' AS kind, claim_id, reason,
           source || ' ' || inbox.id AS about, received_at AS since, readable AS can_retry
    FROM inbox WHERE status = 'refused'
    UNION ALL
    SELECT 'payment-' || id, 'payment', claim_id, coalesce(reason, 'The payment failed.'),
           id, created_at, true
    FROM payments WHERE status = 'failed';

-- Events wait in the outbox from their own transaction until they are given a place in the feed.
CREATE TABLE outbox (
    number   bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    claim_id text COLLATE "C" NOT NULL,
    version  integer NOT NULL
);

CREATE TABLE feed (
    position bigint PRIMARY KEY,
    claim_id text COLLATE "C" NOT NULL,
    version  integer NOT NULL
);

CREATE TABLE webhooks (
    name     text PRIMARY KEY,
    position bigint NOT NULL  -- of the feed, up to which deliveries have been queued
);

-- One row for each claim with events that a webhook has yet to take.
CREATE TABLE deliveries (
    webhook      text NOT NULL REFERENCES webhooks,
    claim_id     text COLLATE "C" NOT NULL,
    next_version integer NOT NULL,
    last_version integer NOT NULL,
    failures     integer NOT NULL DEFAULT 0,
    last_error   text,
    available_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (webhook, claim_id)
);
CREATE INDEX deliveries_queue ON deliveries (webhook, available_at);
