-- While a service is upgraded, an earlier release runs on this database and knows none of the later
-- controls. Each transaction of a release since the first names its newest migration.
CREATE FUNCTION writers_release() RETURNS integer LANGUAGE sql STABLE AS $$
    SELECT coalesce(nullif(current_setting('holdback.migration', true), '')::integer, 0)
$$;

CREATE FUNCTION is_earlier_release() RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN writers_release() < (SELECT max(version) FROM migrations);
END $$;

ALTER TABLE claims ADD COLUMN decided_by integer;  -- the release, named in the same way

CREATE SEQUENCE earlier_release_refusals;  -- a count that outlives the rollback, for an alert

-- Every release takes this error for an outage: it answers 503, or tries again.
CREATE FUNCTION leave_to_new_release() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM nextval('earlier_release_refusals');
    RAISE EXCEPTION 'this change to % is left to the newer release', TG_TABLE_NAME
        USING ERRCODE = 'cannot_connect_now';
END $$;

CREATE FUNCTION mark_outdated() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO outdated VALUES (NEW.claim_id) ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;

-- It would send a payment past a pause, a doubt or a dispute.
CREATE TRIGGER earlier_release_sends_nothing BEFORE INSERT ON handoffs FOR EACH ROW
    WHEN (NEW.way != 'withheld' AND is_earlier_release()) EXECUTE FUNCTION leave_to_new_release();

-- It would refuse a command only because it is new.
CREATE TRIGGER earlier_release_refuses_nothing BEFORE UPDATE OF status ON inbox FOR EACH ROW
    WHEN (NEW.status = 'refused' AND is_earlier_release()) EXECUTE FUNCTION leave_to_new_release();

-- A claim never goes back to the earlier rules.
CREATE TRIGGER earlier_release_takes_nothing_back BEFORE UPDATE OF version ON claims FOR EACH ROW
    WHEN (OLD.decided_by > writers_release()) EXECUTE FUNCTION leave_to_new_release();

CREATE TRIGGER earlier_release_outdates AFTER INSERT OR UPDATE OF version ON claims FOR EACH ROW
    WHEN (is_earlier_release()) EXECUTE FUNCTION mark_outdated();
