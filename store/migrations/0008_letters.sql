-- What became of each letter that the log has issued. Its file is among the claim's documents.
CREATE TABLE letters (
    claim_id   text COLLATE "C" NOT NULL,
    number     integer NOT NULL,  -- the version of its letter_issued
    kind       text    NOT NULL,
    document   bigint,            -- null only if its wording failed
    status     text    NOT NULL
        CHECK (status IN ('to_email', 'emailed', 'to_print', 'printed', 'withheld')),
    addressee  text    NOT NULL,
    has_address boolean NOT NULL,
    email      text,
    reply_to   text,
    subject    text    NOT NULL,
    body       text    NOT NULL,  -- as plain text, without its link
    automatic  boolean NOT NULL,
    message_id uuid    NOT NULL DEFAULT gen_random_uuid(),
    issued_at  timestamptz NOT NULL,
    waiting_since timestamptz NOT NULL DEFAULT now(),
    left_at    timestamptz,
    batch      integer,
    trouble    text,              -- why it was withheld, or not emailed
    needs_attention boolean NOT NULL DEFAULT false,
    handled_by text,
    PRIMARY KEY (claim_id, number)
);
CREATE INDEX letters_by_time ON letters (issued_at, claim_id, number);
CREATE INDEX letters_by_status ON letters (status, issued_at, claim_id, number);
CREATE INDEX letters_by_batch ON letters (batch) WHERE batch IS NOT NULL;
CREATE INDEX letters_in_trouble ON letters (claim_id) WHERE needs_attention;

CREATE TABLE print_batches (
    number  integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    letters integer NOT NULL,
    made_by text    NOT NULL,
    made_at timestamptz NOT NULL DEFAULT now()
);

-- Each opens one claim's page for the insured. Only a hash of its secret is here.
CREATE TABLE links (
    hash       bytea PRIMARY KEY,
    claim_id   text COLLATE "C" NOT NULL,
    letter     integer,
    household  text[] NOT NULL,
    made_by    text   NOT NULL,
    made_at    timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz NOT NULL,
    used_at    timestamptz,
    revoked_at timestamptz,
    revoked_by text
);
CREATE INDEX links_by_claim ON links (claim_id);

ALTER VIEW attention RENAME TO attention_but_letters;
CREATE VIEW attention AS
    SELECT * FROM attention_but_letters
    UNION ALL
    SELECT 'letter-' || claim_id || '-' || number, 'letter', claim_id, trouble,
           number::text, issued_at, status = 'to_print' AND email IS NOT NULL, false
    FROM letters WHERE needs_attention;
