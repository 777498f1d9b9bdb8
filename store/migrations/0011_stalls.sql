ALTER TABLE outbox ADD COLUMN queued_at timestamptz NOT NULL DEFAULT now();

-- Work that a worker does again and again, and when it should next have been done.
CREATE TABLE chores (
    name   text PRIMARY KEY,
    due_at timestamptz NOT NULL
);

-- Claims whose workflow keeps retrying a step. Temporal reports no problem for a local activity.
CREATE TABLE failing_steps (
    claim_id text COLLATE "C" PRIMARY KEY,
    tried_at timestamptz NOT NULL DEFAULT now()
);
