-- Earlier releases kept the quotes round a CloudEvents header's value. Each such event also takes
-- its true source and id, so that a repeat of it is still a duplicate.
CREATE FUNCTION unquoted(value text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN value ~ '^"([^"\\]|\\.)*"$'
        THEN regexp_replace(substr(value, 2, length(value) - 2), '\\(.)', '\1', 'g') ELSE value END
$$;
INSERT INTO inbox (source, id, claim_id, opens, body, readable, actor, role, status, reason,
                   received_at)
SELECT unquoted(source), unquoted(id), claim_id, opens, 'null', false, actor, role, 'dismissed',
       'It was received earlier, with quotes round its source or id.', received_at
FROM inbox WHERE source LIKE '"%"' OR id LIKE '"%"' ON CONFLICT DO NOTHING;
DROP FUNCTION unquoted;

ALTER TABLE webhooks
    ADD COLUMN resting_until timestamptz,  -- as its receiver asked, with Retry-After
    ADD COLUMN gone_from     bytea;        -- a hash of the URL that answered 410 Gone
