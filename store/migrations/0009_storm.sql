-- An event for a claim that did not exist when it came waits in a queue of its own, which is
-- decided in batches. Any event can be applied from the other queue, by its claim's workflow.
ALTER TABLE inbox ADD COLUMN for_new_claim boolean NOT NULL DEFAULT false;
DROP INDEX inbox_queue;
CREATE INDEX inbox_queue ON inbox (available_at, number)
    WHERE status = 'waiting' AND NOT for_new_claim;
CREATE INDEX inbox_new_claims ON inbox (available_at, number)
    WHERE status = 'waiting' AND for_new_claim;

-- Claims that were opened in a batch, and whose workflows have yet to be started.
CREATE TABLE unstarted (
    claim_id     text COLLATE "C" PRIMARY KEY,
    needed_at    timestamptz NOT NULL,  -- for its first timer, payment or email
    status       text,                  -- JSON for the workflow, if it has only a timer to set
    version      integer NOT NULL,      -- of the claim, when that was so
    available_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX unstarted_by_need ON unstarted (needed_at);
