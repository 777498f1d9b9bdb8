-- Staff. A name is its holder's identity in the log, so it never changes and is never given again.
CREATE TABLE people (
    id           integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name         text NOT NULL,
    name_key     text NOT NULL UNIQUE,
    email        text UNIQUE,  -- in lower case
    role         text NOT NULL
        CHECK (role IN ('viewer', 'intake', 'adjuster', 'supervisor', 'finance')),
    authority    numeric(16, 2) CHECK (authority >= 0),  -- in place of the role's
    takes_claims boolean NOT NULL,
    password     text,         -- an argon2 hash
    subject      text UNIQUE,  -- the identity provider's name and its id for them
    added_at     timestamptz NOT NULL DEFAULT now(),
    removed_at   timestamptz,
    removed_by   text,
    successor    text
);

CREATE TABLE people_changes (
    number  integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    person  integer NOT NULL REFERENCES people,
    change  text    NOT NULL,
    made_by text    NOT NULL,
    made_at timestamptz NOT NULL DEFAULT now()
);
CREATE TRIGGER people_changes_are_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON people_changes
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

ALTER TABLE sign_ins
    ALTER COLUMN token_id DROP NOT NULL,
    ADD COLUMN person_id integer REFERENCES people,
    ADD CHECK ((token_id IS NULL) != (person_id IS NULL)),
    DROP CONSTRAINT sign_ins_kind_check,
    ADD CONSTRAINT sign_ins_kind_check CHECK (kind IN ('session', 'link', 'invitation'));

-- By a hash of the address that was typed, whether or not anyone has it.
CREATE TABLE password_attempts (
    hash     bytea PRIMARY KEY,
    attempts integer     NOT NULL,
    next_at  timestamptz NOT NULL
);

CREATE TABLE thumbnails (
    document bigint PRIMARY KEY,
    content  bytea  -- null if the picture cannot be read
);

ALTER TABLE claims
    ADD COLUMN owner           text,
    ADD COLUMN catastrophe     text,
    ADD COLUMN first_due_on    date,  -- of the insured's open windows and our unmet duties
    ADD COLUMN first_due_party text,
    ADD COLUMN first_due_act   text,
    ADD COLUMN figures         jsonb;  -- what it adds to the totals: a list of [name, key, amount]
-- The last columns let a mix of filters be tested in the index, without reading each claim.
CREATE INDEX claims_by_owner ON claims (owner, claim_id, state, peril, catastrophe);
CREATE INDEX claims_by_catastrophe ON claims (catastrophe, claim_id, state, peril)
    WHERE catastrophe IS NOT NULL;
CREATE INDEX claims_by_state ON claims (state, peril);
CREATE INDEX claims_by_due ON claims (coalesce(first_due_on, '9999-12-31'), claim_id);
CREATE INDEX deadlines_unmet ON deadlines (party, due_on, claim_id, name, subject)
    WHERE status IN ('open', 'missed');

ALTER TABLE payments ADD COLUMN caused_by text[];

ALTER TABLE batches ADD COLUMN total numeric;  -- saves adding up its payments; may be null
UPDATE batches SET total =
    (SELECT sum((instruction ->> 'amount')::numeric) FROM handoffs WHERE batch = number);

-- A read model: for each claim, the one thing that each person should do next.
CREATE TABLE work (
    claim_id text COLLATE "C" NOT NULL,
    desk     text     NOT NULL,  -- '=' and a name, '=' alone for nobody's, or 'supervisors'
    rank     integer  NOT NULL,
    sort_on  date     NOT NULL,
    urgency  text     NOT NULL,
    kind     text     NOT NULL,
    text     text     NOT NULL,
    due_on   date,
    amount   numeric(16, 2),
    subject  text,
    not_for  text[]   NOT NULL,
    PRIMARY KEY (claim_id, desk)
);
CREATE INDEX work_by_desk ON work (desk, rank, sort_on, claim_id);

-- Totals for every mix of the four filters, so that no report scans the claims. A filter's value
-- stands after '=', and '' means any. Each change to a claim adds rows to `tally_changes` and a
-- worker folds them in, which leaves no counter for concurrent commands to queue on.
CREATE TABLE totals (
    owner       text COLLATE "C" NOT NULL,
    state       text COLLATE "C" NOT NULL,
    peril       text COLLATE "C" NOT NULL,
    catastrophe text COLLATE "C" NOT NULL,
    name        text COLLATE "C" NOT NULL,
    key         text COLLATE "C" NOT NULL,
    count       bigint  NOT NULL,
    amount      numeric NOT NULL,
    PRIMARY KEY (owner, state, peril, catastrophe, name, key)
) WITH (fillfactor = 70);
CREATE INDEX totals_emptied ON totals (name) WHERE count = 0;

CREATE TABLE tally_changes (
    owner       text,
    state       text,
    peril       text,
    catastrophe text,
    figures     jsonb,
    sign        smallint NOT NULL
);

-- The table `tallies` stays only because an earlier release, still running, reads it.
DROP FUNCTION tally() CASCADE;
DROP FUNCTION tallies_of(claims), tallies_of(deadlines);

CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF (OLD.owner, OLD.state, OLD.peril, OLD.catastrophe, OLD.figures) IS DISTINCT FROM
       (NEW.owner, NEW.state, NEW.peril, NEW.catastrophe, NEW.figures) THEN
        INSERT INTO tally_changes SELECT * FROM (VALUES
            (OLD.owner, OLD.state, OLD.peril, OLD.catastrophe, OLD.figures, -1),
            (NEW.owner, NEW.state, NEW.peril, NEW.catastrophe, NEW.figures, 1)
        ) change WHERE column5 IS NOT NULL;
    END IF;
    RETURN NULL;
END $$;
CREATE TRIGGER tally AFTER INSERT OR UPDATE OR DELETE ON claims
    FOR EACH ROW EXECUTE FUNCTION tally();

INSERT INTO outdated SELECT claim_id FROM claims ON CONFLICT DO NOTHING;
