SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.claims (
    claim_id text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    as_of date NOT NULL,
    stage text NOT NULL,
    form text NOT NULL,
    state text,
    policy_number text NOT NULL,
    insured text NOT NULL,
    peril text NOT NULL,
    occurred_on date NOT NULL,
    reported_on date NOT NULL,
    payable numeric(16,2) NOT NULL,
    holdback numeric(16,2) NOT NULL,
    paid numeric(16,2) NOT NULL,
    overpaid numeric(16,2) NOT NULL,
    reserve numeric(16,2) NOT NULL,
    next_due_on date,
    tasks text[] NOT NULL,
    words tsvector NOT NULL,
    alarm_at timestamp with time zone,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT claims_check CHECK ((overpaid = GREATEST((0)::numeric, (paid - payable)))),
    CONSTRAINT claims_holdback_check CHECK ((holdback >= (0)::numeric)),
    CONSTRAINT claims_payable_check CHECK ((payable >= (0)::numeric)),
    CONSTRAINT claims_reserve_check CHECK ((reserve >= (0)::numeric))
);
CREATE FUNCTION public.tallies_of(claim public.claims) RETURNS TABLE(name text, key text, amount numeric)
    LANGUAGE sql IMMUTABLE
    AS $$
    VALUES ('holdback', claim.stage, claim.holdback), ('paid', claim.stage, claim.paid)
    UNION ALL
    SELECT 'task', task, CASE task WHEN 'overpayment' THEN claim.overpaid ELSE 0 END
    FROM unnest(claim.tasks) AS task
$$;
CREATE TABLE public.deadlines (
    claim_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    subject text NOT NULL,
    due_on date NOT NULL,
    party text NOT NULL,
    status text NOT NULL,
    act text NOT NULL,
    at_stake numeric(16,2),
    lapsing numeric(16,2) NOT NULL,
    CONSTRAINT deadlines_party_check CHECK ((party = ANY (ARRAY['insured'::text, 'insurer'::text]))),
    CONSTRAINT deadlines_status_check CHECK ((status = ANY (ARRAY['open'::text, 'met'::text, 'lapsed'::text, 'missed'::text, 'late'::text])))
);
CREATE FUNCTION public.tallies_of(deadline public.deadlines) RETURNS TABLE(name text, key text, amount numeric)
    LANGUAGE sql STABLE
    AS $$
    SELECT deadline.party, to_char(deadline.due_on, 'YYYY-MM-DD'), deadline.lapsing
    WHERE deadline.status = 'open'
$$;
CREATE FUNCTION public.tally() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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
CREATE TABLE public.inbox (
    number bigint NOT NULL,
    source text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    claim_id text COLLATE pg_catalog."C",
    opens boolean NOT NULL,
    body text NOT NULL,
    readable boolean NOT NULL,
    actor text NOT NULL,
    role text NOT NULL,
    status text NOT NULL,
    reason text,
    version integer,
    handled_by text,
    parked boolean DEFAULT false NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    waiting_since timestamp with time zone DEFAULT now() NOT NULL,
    available_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT inbox_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'applied'::text, 'refused'::text, 'dismissed'::text])))
);
CREATE TABLE public.payments (
    claim_id text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    amount numeric(16,2) NOT NULL,
    status text NOT NULL,
    day date NOT NULL,
    payees text[] NOT NULL,
    split jsonb NOT NULL,
    reference text,
    reason text,
    to_send boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT payments_check CHECK (((amount > (0)::numeric) OR ((amount = (0)::numeric) AND (kind = 'prior'::text)))),
    CONSTRAINT payments_check1 CHECK (((NOT to_send) OR (status = 'released'::text)))
);
CREATE VIEW public.attention AS
 SELECT ('intake-'::text || inbox.number) AS id,
    'intake'::text AS kind,
    inbox.claim_id,
    inbox.reason,
    ((inbox.source || ' '::text) || inbox.id) AS about,
    inbox.received_at AS since,
    inbox.readable AS can_retry
   FROM public.inbox
  WHERE (inbox.status = 'refused'::text)
UNION ALL
 SELECT ('payment-'::text || payments.id) AS id,
    'payment'::text AS kind,
    payments.claim_id,
    COALESCE(payments.reason, 'The payment failed.'::text) AS reason,
    payments.id AS about,
    payments.created_at AS since,
    true AS can_retry
   FROM public.payments
  WHERE (payments.status = 'failed'::text);
CREATE TABLE public.batches (
    number integer NOT NULL,
    exported_by text NOT NULL,
    exported_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.deliveries (
    webhook text NOT NULL,
    claim_id text NOT NULL COLLATE pg_catalog."C",
    next_version integer NOT NULL,
    last_version integer NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    last_error text,
    available_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.documents (
    id bigint NOT NULL,
    claim_id text NOT NULL COLLATE pg_catalog."C",
    completion integer NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    media_type text NOT NULL,
    content bytea NOT NULL,
    sha256 text NOT NULL,
    attached_by text NOT NULL,
    attached_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT documents_check CHECK ((sha256 = encode(sha256(content), 'hex'::text)))
);
ALTER TABLE public.documents ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.documents_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.events (
    claim_id text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    type text NOT NULL,
    format smallint NOT NULL,
    happened_on date NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    role text NOT NULL,
    data jsonb NOT NULL,
    hash bytea NOT NULL,
    CONSTRAINT events_version_check CHECK ((version > 0))
);
CREATE TABLE public.feed (
    "position" bigint NOT NULL,
    claim_id text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL
);
CREATE TABLE public.handoffs (
    payment_id text NOT NULL COLLATE pg_catalog."C",
    way text NOT NULL,
    batch integer,
    instruction jsonb,
    confirmed boolean DEFAULT false NOT NULL,
    handed_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT handoffs_check CHECK (((batch IS NOT NULL) = (way = 'register'::text))),
    CONSTRAINT handoffs_check1 CHECK (((instruction IS NULL) = (way = 'withheld'::text))),
    CONSTRAINT handoffs_way_check CHECK ((way = ANY (ARRAY['register'::text, 'url'::text, 'withheld'::text])))
);
ALTER TABLE public.inbox ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.inbox_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.migrations (
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.outbox (
    number bigint NOT NULL,
    claim_id text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL
);
ALTER TABLE public.outbox ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.parcels (
    name text NOT NULL,
    body text NOT NULL,
    stored_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.requests (
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    answer text NOT NULL
);
CREATE TABLE public.sign_ins (
    hash bytea NOT NULL,
    kind text NOT NULL,
    token_id integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT sign_ins_kind_check CHECK ((kind = ANY (ARRAY['session'::text, 'link'::text])))
);
CREATE TABLE public.tallies (
    name text NOT NULL,
    key text NOT NULL,
    count bigint NOT NULL,
    amount numeric NOT NULL,
    folded boolean DEFAULT false NOT NULL
);
CREATE TABLE public.tokens (
    id integer NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT tokens_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'intake'::text, 'adjuster'::text, 'supervisor'::text])))
);
ALTER TABLE public.tokens ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tokens_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.webhooks (
    name text NOT NULL,
    "position" bigint NOT NULL
);
INSERT INTO public.batches VALUES (1, 'a supervisor', '2026-12-20 05:21:48.810843+00');
INSERT INTO public.claims VALUES ('DEMO-01', 11, '2026-12-19', 'settled', 'TX-FRC', 'TX', 'P-4107', 'Ana Sample', 'hail', '2026-08-21', '2026-08-23', 13500.00, 0.00, 13500.00, 0.00, 0.00, NULL, '{}', '''01'' ''4107'' ''ana'' ''demo'' ''p'' ''sample''', NULL, '2026-12-20 05:21:38.163798+00');
INSERT INTO public.claims VALUES ('DEMO-03', 10, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4121', 'Cora Example', 'windstorm', '2026-06-02', '2026-06-04', 23000.00, 6000.00, 23000.00, 0.00, 6000.00, '2027-05-30', '{}', '''03'' ''4121'' ''cora'' ''demo'' ''example'' ''p''', '2027-04-30 05:00:00+00', '2026-12-20 05:21:38.519938+00');
INSERT INTO public.claims VALUES ('DEMO-04', 8, '2026-12-19', 'awaiting_proof', 'TX-FRC', 'TX', 'P-4128', 'Dev Specimen', 'fire', '2026-09-15', '2026-09-17', 14500.00, 7600.00, 14500.00, 0.00, 7600.00, NULL, '{missing_documents}', '''04'' ''4128'' ''demo'' ''dev'' ''p'' ''specimen''', '2027-01-18 06:00:00+00', '2026-12-20 05:21:38.707808+00');
INSERT INTO public.claims VALUES ('DEMO-05', 8, '2026-12-19', 'holdback_lapsed', 'TX-FRC', 'TX', 'P-4135', 'Elle Testcase', 'hail', '2026-05-03', '2026-05-05', 11800.00, 0.00, 11800.00, 0.00, 0.00, NULL, '{}', '''05'' ''4135'' ''demo'' ''elle'' ''p'' ''testcase''', NULL, '2026-12-20 05:21:38.842267+00');
INSERT INTO public.claims VALUES ('DEMO-06', 1, '2026-12-19', 'awaiting_estimate', 'TX-FRC', 'TX', 'P-4142', 'Finn Mockup', 'hail', '2026-12-15', '2026-12-17', 0.00, 0.00, 0.00, 0.00, 0.00, '2027-06-15', '{}', '''06'' ''4142'' ''demo'' ''finn'' ''mockup'' ''p''', '2026-12-28 06:00:00+00', '2026-12-20 05:21:38.888131+00');
INSERT INTO public.claims VALUES ('DEMO-07', 9, '2026-12-20', 'repair_contracted', 'HO-4857', 'OH', 'P-4149', 'Gia Sample', 'fire', '2026-07-22', '2026-07-24', 16450.00, 7600.00, 16450.00, 0.00, 7600.00, NULL, '{}', '''07'' ''4149'' ''demo'' ''gia'' ''p'' ''sample''', '2027-01-19 05:00:00+00', '2026-12-20 05:21:39.067329+00');
INSERT INTO public.claims VALUES ('DEMO-08', 7, '2026-12-20', 'awaiting_repair', 'HO-4857', 'PA', 'P-4156', 'Hal Placeholder', 'water', '2026-07-12', '2026-07-14', 13200.00, 7600.00, 13200.00, 0.00, 7600.00, '2027-01-08', '{extension_request}', '''08'' ''4156'' ''demo'' ''hal'' ''p'' ''placeholder''', '2027-01-01 05:00:00+00', '2026-12-20 05:21:39.21138+00');
INSERT INTO public.claims VALUES ('DEMO-10', 7, '2026-12-19', 'awaiting_repair', 'HO-4857', 'IL', 'P-4170', 'Jo Specimen', 'smoke', '2026-11-04', '2026-11-06', 6400.00, 2400.00, 8300.00, 1900.00, 500.00, '2027-05-03', '{overpayment}', '''10'' ''4170'' ''demo'' ''jo'' ''p'' ''specimen''', '2027-04-03 05:00:00+00', '2026-12-20 05:21:39.481989+00');
INSERT INTO public.claims VALUES ('DEMO-11', 11, '2026-12-19', 'awaiting_payment', 'M0867DW', 'WA', 'P-4177', 'Sample Family Trust', 'fire', '2026-10-22', '2026-10-24', 179000.00, 91000.00, 0.00, 0.00, 270000.00, '2027-01-08', '{approval}', '''11'' ''4177'' ''demo'' ''family'' ''p'' ''sample'' ''trust''', '2027-01-01 08:00:00+00', '2026-12-20 05:21:39.710995+00');
INSERT INTO public.claims VALUES ('DEMO-12', 14, '2026-12-19', 'settled', 'M0867DW', 'WA', 'P-4184', 'Kit Testcase', 'falling_object', '2026-08-01', '2026-08-03', 14200.00, 0.00, 14200.00, 0.00, 0.00, NULL, '{}', '''12'' ''4184'' ''demo'' ''kit'' ''p'' ''testcase''', NULL, '2026-12-20 05:21:39.978546+00');
INSERT INTO public.claims VALUES ('DEMO-13', 5, '2026-12-19', 'denied', 'M0867DW', 'WA', 'P-4191', 'Lou Mockup', 'water', '2026-11-16', '2026-11-18', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''13'' ''4191'' ''demo'' ''lou'' ''mockup'' ''p''', NULL, '2026-12-20 05:21:40.113221+00');
INSERT INTO public.claims VALUES ('DEMO-14', 4, '2026-12-19', 'withdrawn', 'M0867DW', 'WA', 'P-4198', 'Max Example', 'vandalism', '2026-11-23', '2026-11-25', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''14'' ''4198'' ''demo'' ''example'' ''max'' ''p''', NULL, '2026-12-20 05:21:40.229265+00');
INSERT INTO public.claims VALUES ('DEMO-15', 9, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4205', 'Nia Specimen', 'fire', '2026-09-10', '2026-09-12', 12000.00, 5000.00, 12000.00, 0.00, 5000.00, '2027-03-11', '{interest,missed_duty}', '''15'' ''4205'' ''demo'' ''nia'' ''p'' ''specimen''', '2027-02-09 06:00:00+00', '2026-12-20 05:21:40.340634+00');
INSERT INTO public.claims VALUES ('EVERY-1', 47, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-09-10', '2026-09-12', 29000.00, 40000.00, 29050.00, 50.00, 39950.00, '2027-07-07', '{overpayment}', '''1'' ''every'' ''insured'' ''p'' ''sample''', '2027-06-07 05:00:00+00', '2026-12-20 05:21:41.303482+00');
INSERT INTO public.claims VALUES ('DEMO-09', 8, '2026-12-20', 'repair_declined', 'HO-4857', 'VT', 'P-4163', 'Ida Example', 'ice_or_snow', '2026-10-10', '2026-10-12', 5500.00, 0.00, 5500.00, 0.00, 0.00, '2027-04-08', '{}', '''09'' ''4163'' ''demo'' ''example'' ''ida'' ''p''', '2027-04-09 04:00:00+00', '2026-12-20 05:21:41.339865+00');
INSERT INTO public.claims VALUES ('LAPSE-1', 10, '2027-05-04', 'holdback_lapsed', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 0.00, 11000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''lapse'' ''p'' ''sample''', NULL, '2027-05-04 07:00:00.999424+00');
INSERT INTO public.claims VALUES ('DIARY-1', 11, '2027-04-18', 'awaiting_repair', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, NULL, '{diary,missed_duty}', '''1'' ''diary'' ''insured'' ''p'' ''sample''', '2027-05-18 07:00:00+00', '2027-04-18 07:00:00.998823+00');
INSERT INTO public.claims VALUES ('INTAKE-1', 6, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, '2027-05-05', '{missed_duty}', '''1'' ''insured'' ''intake'' ''p'' ''sample''', '2027-04-05 05:00:00+00', '2026-12-20 05:21:48.752776+00');
INSERT INTO public.claims VALUES ('POSTED-1', 12, '2026-12-19', 'settled', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 19000.00, 0.00, 19000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''p'' ''posted'' ''sample''', NULL, '2026-12-20 05:21:50.108137+00');
INSERT INTO public.claims VALUES ('DEMO-02', 8, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4114', 'Ben Placeholder', 'hail', '2026-06-25', '2026-06-27', 16800.00, 10500.00, 16800.00, 0.00, 10500.00, '2026-12-24', '{}', '''02'' ''4114'' ''ben'' ''demo'' ''p'' ''placeholder''', '2026-12-25 06:00:00+00', '2026-12-20 05:21:38.324319+00');
INSERT INTO public.deadlines VALUES ('DEMO-01', 'complete_repair', 'house', '2027-02-19', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'acknowledge', '', '2026-09-08', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay', '2026-12-07', '2026-12-14', 'insurer', 'late', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay_before_interest', '2026-12-07', '2027-02-05', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'complete_repair', 'house', '2027-05-30', 'insured', 'open', 'Complete the repair', 6000.00, 6000.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'acknowledge', '', '2026-06-22', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'complete_repair', 'house', '2027-03-16', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'acknowledge', '', '2026-10-02', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'complete_repair', 'house', '2026-11-01', 'insured', 'lapsed', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'acknowledge', '', '2026-05-20', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'complete_repair', 'house', '2027-06-15', 'insured', 'open', 'Complete the repair', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'acknowledge', '', '2027-01-04', 'insurer', 'open', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-07', 'contract_repair', 'house', '2027-01-18', 'insured', 'met', 'Contract for the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-08', 'contract_repair', 'house', '2027-01-08', 'insured', 'open', 'Contract for the repair', 7600.00, 7600.00);
INSERT INTO public.deadlines VALUES ('DEMO-10', 'contract_repair', 'house', '2027-05-03', 'insured', 'open', 'Contract for the repair', 2400.00, 2400.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'report_improvement', 'kitchen', '2027-01-08', 'insured', 'open', 'Notify the insurer of the improvement', 50000.00, 50000.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'claim_holdback', '', '2027-04-20', 'insured', 'open', 'Claim the holdback', 91000.00, 41000.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'acknowledge', '', '2026-11-06', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'investigate', '', '2026-11-23', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'claim_holdback', '', '2027-01-28', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'acknowledge', '', '2026-08-17', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'investigate', '', '2026-09-02', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'acknowledge', '', '2026-12-04', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'investigate', '', '2026-12-18', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-14', 'acknowledge', '', '2026-12-11', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'complete_repair', 'house', '2027-03-11', 'insured', 'open', 'Complete the repair', 5000.00, 5000.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'acknowledge', '', '2026-09-28', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'decide', '', '2026-10-16', 'insurer', 'missed', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'pay_before_interest', '2026-09-25', '2026-11-24', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'complete_repair', 'house', '2027-07-07', 'insured', 'open', 'Complete the repair', 40000.00, 40000.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'acknowledge', '', '2026-10-12', 'insurer', 'late', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide', '', '2026-10-28', 'insurer', 'late', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide_after_more_time', '', '2027-02-17', 'insurer', 'met', 'Accept or reject in writing', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay', '2026-12-19', '2027-01-13', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay_before_interest', '2026-09-13', '2026-11-30', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-09', 'claim_holdback', '', '2027-04-08', 'insured', 'open', 'Tell the insurer that the holdback will be claimed', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'claim_holdback', '', '2027-05-03', 'insured', 'lapsed', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'claim_holdback', '', '2027-05-03', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'open', 'Complete the repair', 8000.00, 8000.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay', '2026-12-19', '2026-12-29', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay_before_interest', '2026-12-19', '2027-02-17', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'complete_repair', 'house', '2026-12-24', 'insured', 'open', 'Complete the repair', 10500.00, 10500.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'acknowledge', '', '2026-07-13', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES (1, 'DEMO-01', 8, 'paid_receipts', 'a.pdf', 'application/pdf', '\x255044462d696e76656e746564', 'ffd08cf88ee666b7de08ef1932780973e26d67dab59230c17db9b8ad3bce5ad6', 'a supervisor', '2026-12-20 05:21:48.808105+00');
INSERT INTO public.events VALUES ('DEMO-01', 1, 'claim_opened', 1, '2026-08-23', '2026-12-20 05:21:37.777125+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-08-21", "reported_on": "2026-08-23"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4107", "insured": "Ana Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x36f3b47385471f2cc24e409262569d6d0f36960e19ace4501b116eb32425eed4');
INSERT INTO public.events VALUES ('DEMO-01', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:37.777125+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-08", "citation": "Tex. Ins. Code 542.055"}', '\x59434e4f7787c25f140e429e08af823986929897b9f3077cfb70bc33510c4b28');
INSERT INTO public.events VALUES ('DEMO-01', 3, 'claim_acknowledged', 1, '2026-08-24', '2026-12-20 05:21:38.073221+00', 'demo supervisor', 'supervisor', '{}', '\xf4f1bb1becd7b517c995618caa9842bca4f8ad674dd70c70df6903d5252dc616');
INSERT INTO public.events VALUES ('DEMO-01', 4, 'estimate_recorded', 1, '2026-08-31', '2026-12-20 05:21:38.125641+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\xa8e3307b8ddd59466d7b62d596d2dba3dfe0126cb664622e69fde0417bc2fed9');
INSERT INTO public.events VALUES ('DEMO-01', 5, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.125641+00', 'demo supervisor', 'supervisor', '{"payable": "6800.00", "holdback": "7200.00", "rules_version": "1"}', '\x8ae554ba00595292fe454788a4018a214e46d41b41a027b4e30eb622693cc20d');
INSERT INTO public.events VALUES ('DEMO-01', 6, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.125641+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P1", "rules_version": "1", "needs_approval": false}', '\x9da00758869351aacf97bce94a838ba0c730fd7b87f4f0eb525402cd359ee9dc');
INSERT INTO public.events VALUES ('DEMO-01', 7, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.125641+00', 'demo supervisor', 'supervisor', '{"amount": "6800.00", "payment": "DEMO-01-P1"}', '\xd727e5a8149247468bd5813529135b64776bfc2b8e342a7d16d1cfafafb0f183');
INSERT INTO public.events VALUES ('DEMO-01', 8, 'completion_documented', 1, '2026-12-07', '2026-12-20 05:21:38.163798+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "19500.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-04"}', '\x6ec9d42f176867eaa89b98169403c9e619d82f9950288f8942f0ecb77dc8db62');
INSERT INTO public.events VALUES ('DEMO-01', 9, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.163798+00', 'demo supervisor', 'supervisor', '{"payable": "13500.00", "holdback": "0.00", "rules_version": "1"}', '\x5dd4e7d7bbc4d2e2e47f46f9fe3641957309617df5b3bee9074bc5e997131c0f');
INSERT INTO public.events VALUES ('DEMO-01', 10, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.163798+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P2", "rules_version": "1", "needs_approval": false}', '\xc31d259c18327bb0f037e05bf3be9002d8e9a3ce5775d32de7ff1ed1a2991081');
INSERT INTO public.events VALUES ('DEMO-01', 11, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.163798+00', 'demo supervisor', 'supervisor', '{"amount": "6700.00", "payment": "DEMO-01-P2"}', '\x19df0fc8dd0326b778276e87d6ec8c7130571000843ab6cd8a54a2e2c7ba06eb');
INSERT INTO public.events VALUES ('DEMO-02', 1, 'claim_opened', 1, '2026-06-27', '2026-12-20 05:21:38.221465+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof, siding and fence", "occurred_on": "2026-06-25", "reported_on": "2026-06-27"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4114", "insured": "Ben Placeholder", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}, {"id": "fence", "kind": "not_a_building", "coverage": "B", "below_grade_cost": "0.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "1%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xacab1b996a6f4eb64a3be3e2c2132096f617d7d8f67c081c1d32e9da65da5ccb');
INSERT INTO public.events VALUES ('DEMO-02', 2, 'reminder_due', 1, '2026-12-19', '2026-12-20 05:21:38.221465+00', 'holdback', 'system', '{"act": "Complete the repair", "name": "complete_repair", "party": "insured", "due_on": "2026-12-24", "subject": "house", "days_before": 7}', '\xce42ef37e5710c4239f8d2e9cf6af912c7fe11651a86917cd075370b25f0f81f');
INSERT INTO public.events VALUES ('DEMO-02', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:38.221465+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-07-13", "citation": "Tex. Ins. Code 542.055"}', '\xb40e27a826b7fa59245d52d7f23eec49bcbe3b1f902dbe9f25a150c57c63bd69');
INSERT INTO public.events VALUES ('DEMO-02', 4, 'claim_acknowledged', 1, '2026-06-28', '2026-12-20 05:21:38.282029+00', 'demo supervisor', 'supervisor', '{}', '\xfa5015a496dc9ffbb9e48455b80f9ad8bb21416a546f1c07f9fe2f7def7a7141');
INSERT INTO public.events VALUES ('DEMO-02', 5, 'estimate_recorded', 1, '2026-07-04', '2026-12-20 05:21:38.324319+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}, {"id": "2", "kind": "building", "structure": "house", "description": "Cedar siding, west wall", "functional_cost": "8400.00", "replacement_cost": "8400.00", "actual_cash_value": "5100.00"}, {"id": "3", "kind": "building", "structure": "fence", "description": "Privacy fence", "functional_cost": "3200.00", "replacement_cost": "3200.00", "actual_cash_value": "1900.00"}]}', '\x22948895708a81deed1758b0306b03cd73b13466b07e8ff0e6f7353229725d78');
INSERT INTO public.events VALUES ('DEMO-02', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.324319+00', 'demo supervisor', 'supervisor', '{"payable": "16800.00", "holdback": "10500.00", "rules_version": "1"}', '\x3693b34da710ca7a4dc4b16f9da80c8759dbd67e50b656128866b486651e92d1');
INSERT INTO public.events VALUES ('DEMO-02', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.324319+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "payment": "DEMO-02-P1", "rules_version": "1", "needs_approval": false}', '\xa6c9e315b98ba138aa871f66e19e192948fe8070fad01580b913d0b4b2a660f6');
INSERT INTO public.events VALUES ('DEMO-02', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.324319+00', 'demo supervisor', 'supervisor', '{"amount": "16800.00", "payment": "DEMO-02-P1"}', '\xaad59f0061611d63134ca71a7eba0614fa435fb71b7b5bd1946966792706cbd0');
INSERT INTO public.events VALUES ('DEMO-03', 1, 'claim_opened', 1, '2026-06-04', '2026-12-20 05:21:38.375858+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "windstorm", "description": "Wind lifted the tile roof", "occurred_on": "2026-06-02", "reported_on": "2026-06-04"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4121", "insured": "Cora Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "tile", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2016, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x2bfbda7d0bf126c0fd579c1c2587c26a8b850be48b5d65bba698b7e3922c4d7f');
INSERT INTO public.events VALUES ('DEMO-03', 2, 'window_lapsed', 1, '2026-12-19', '2026-12-20 05:21:38.375858+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-12-01", "subject": "house"}', '\xaf195e0a4a77341f8c27c8bb5e3c5ede91471e22f559b9f624b3cecea3fcf3f1');
INSERT INTO public.events VALUES ('DEMO-03', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:38.375858+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-06-22", "citation": "Tex. Ins. Code 542.055"}', '\xa0751c7e6216476b89762fee5ab0b8cc676252c5f73a083fc065aca2038849e6');
INSERT INTO public.events VALUES ('DEMO-03', 4, 'claim_acknowledged', 1, '2026-06-05', '2026-12-20 05:21:38.434381+00', 'demo supervisor', 'supervisor', '{}', '\x4de4f0a441cd7cfe331cb423ef0ad77cf740bf5f7e29c4edda824c7590e66dfa');
INSERT INTO public.events VALUES ('DEMO-04', 3, 'claim_acknowledged', 1, '2026-09-18', '2026-12-20 05:21:38.629143+00', 'demo supervisor', 'supervisor', '{}', '\xbc2ba329c3621ee9ecb00a6f773e1561b0ad67e68183548f6a0f9451252505b6');
INSERT INTO public.events VALUES ('DEMO-03', 5, 'estimate_recorded', 1, '2026-06-12', '2026-12-20 05:21:38.47108+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Clay tile roof", "functional_cost": "30000.00", "replacement_cost": "30000.00", "actual_cash_value": "15000.00"}]}', '\x111eba8ae1ccb08c3ce0a655efd329d1e86f6f95aba78818d7f7116d5e5e9ef0');
INSERT INTO public.events VALUES ('DEMO-03', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.47108+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "0.00", "rules_version": "1"}', '\x0bee9362919e6ffbfd793ea2f0a69a112cb187e9dbbb895169b6faa5ea606a40');
INSERT INTO public.events VALUES ('DEMO-03', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.47108+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "payment": "DEMO-03-P1", "rules_version": "1", "needs_approval": false}', '\x6d8b4540505d48aaa10d3f27db8ac903568cb4094740e17b3c1bc194f4be0d39');
INSERT INTO public.events VALUES ('DEMO-03', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.47108+00', 'demo supervisor', 'supervisor', '{"amount": "23000.00", "payment": "DEMO-03-P1"}', '\x4b53f3fb21cd90719a72ce3cc27ead7d0566cbcf1f84b81d3a0f64730f96a580');
INSERT INTO public.events VALUES ('DEMO-03', 9, 'extension_requested', 1, '2026-11-21', '2026-12-20 05:21:38.519938+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-11-18", "on_insurer_form": true}', '\x8fb17db0134b92e7dda4f6d81bf1bdb8f8c896bfcb8bf4e67519f89dbc79b759');
INSERT INTO public.events VALUES ('DEMO-03', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.519938+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "6000.00", "rules_version": "1"}', '\xac7f5150a9618ac363fc49d474f107189898a2c541c12fb0f33f72ed6510288f');
INSERT INTO public.events VALUES ('DEMO-04', 1, 'claim_opened', 1, '2026-09-17', '2026-12-20 05:21:38.578265+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Kitchen fire", "occurred_on": "2026-09-15", "reported_on": "2026-09-17"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4128", "insured": "Dev Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x5b2c0e79ce24bc2ce3599b7e08c60ee56802bc319a6137861ca88c4fca2877d5');
INSERT INTO public.events VALUES ('DEMO-04', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:38.578265+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-02", "citation": "Tex. Ins. Code 542.055"}', '\x44b334e9d99ee8057df7f2d5bf0e68ef6aab780647c3c3c31c2c8a08bf5eed8f');
INSERT INTO public.events VALUES ('DEMO-10', 6, 'estimate_recorded', 1, '2026-12-10', '2026-12-20 05:21:39.481989+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint, upstairs only", "functional_cost": "9800.00", "replacement_cost": "9800.00", "actual_cash_value": "7400.00"}]}', '\x8d207e857d8b58a8b7587f4a1b46ad84af52ce7ce399169fa02db4ce5ff881ea');
INSERT INTO public.events VALUES ('DEMO-10', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:39.481989+00', 'demo supervisor', 'supervisor', '{"payable": "6400.00", "holdback": "2400.00", "rules_version": "1"}', '\x2a07c0436a6a5fa4270f5a7b91983e0e4f7a7d05b7bf832cb5976a2e400dcf0d');
INSERT INTO public.events VALUES ('DEMO-11', 1, 'claim_opened', 1, '2026-10-24', '2026-12-20 05:21:39.522904+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Total loss during a kitchen remodel", "occurred_on": "2026-10-22", "reported_on": "2026-10-24"}, "policy": {"form": "M0867DW", "limits": {"A": "200000.00", "B": "20000.00", "C": "100000.00", "ordinance_or_law": "20000.00"}, "number": "P-4177", "insured": "Sample Family Trust", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xd2c05065d78daeb2f9f56b3d5c78852b118ca56a6fc1a34c193cbffcca30051d');
INSERT INTO public.events VALUES ('DEMO-11', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:39.522904+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-06", "citation": "WAC 284-30-360"}', '\x947b1ace6380023da15c84d4d34448083e962852693764388d719379aba1f696');
INSERT INTO public.events VALUES ('DEMO-11', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:39.522904+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-11-23", "citation": "WAC 284-30-370"}', '\x241b4d5da36875f8617754d498198b2dfa53147a9ad53912f925b3d53f630f6f');
INSERT INTO public.events VALUES ('DEMO-11', 4, 'claim_acknowledged', 1, '2026-10-25', '2026-12-20 05:21:39.577346+00', 'demo supervisor', 'supervisor', '{}', '\xd81b706eb0b1093be188ad9be58a24ee9225e9aacdb330a77c6a7d74f38c2d0e');
INSERT INTO public.events VALUES ('DEMO-11', 5, 'investigation_finished', 1, '2026-10-29', '2026-12-20 05:21:39.616823+00', 'demo supervisor', 'supervisor', '{}', '\xebdb177d6264c4f390afcc32dd09a054baa7752b06fe0345c18206766717c9e5');
INSERT INTO public.events VALUES ('DEMO-11', 6, 'improvement_reported', 1, '2026-10-30', '2026-12-20 05:21:39.653561+00', 'demo supervisor', 'supervisor', '{"id": "kitchen", "value": "12000.00", "started_on": "2026-10-10"}', '\x53f60d418a742e57a74f1115570de1dec5f8dd3bfea8ef87ae8da98e6ace8ebb');
INSERT INTO public.events VALUES ('DEMO-11', 7, 'underwriting_referred', 1, '2026-12-19', '2026-12-20 05:21:39.653561+00', 'holdback', 'system', '{"value": "12000.00", "improvement": "kitchen"}', '\xda48ed0311dd454d6b9193c357702ec2941276bd48ada57fd5777c86fc55f4e0');
INSERT INTO public.events VALUES ('DEMO-11', 8, 'reminder_due', 1, '2026-12-19', '2026-12-20 05:21:39.653561+00', 'holdback', 'system', '{"act": "Notify the insurer of the improvement", "name": "report_improvement", "party": "insured", "due_on": "2027-01-08", "subject": "kitchen", "days_before": 30}', '\xca797fbf41dc61c21ea571ef0c7ac42205f301afd8269c2e22280ec054b028f8');
INSERT INTO public.events VALUES ('DEMO-11', 9, 'estimate_recorded', 1, '2026-11-04', '2026-12-20 05:21:39.710995+00', 'demo adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Rebuild", "functional_cost": "270000.00", "replacement_cost": "400000.00", "actual_cash_value": "180000.00"}, {"id": "2", "kind": "code_upgrade", "structure": "house", "description": "Seismic ties and sprinklers", "functional_cost": "30000.00", "replacement_cost": "30000.00"}]}', '\xbb34da68fe3fb2b8e6b488563e58ba757b0d5ccc998c1d7abd7d121ad1da509d');
INSERT INTO public.events VALUES ('DEMO-11', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:39.710995+00', 'demo adjuster', 'adjuster', '{"payable": "179000.00", "holdback": "91000.00", "rules_version": "1"}', '\xed52835aaa538733f3e51095a6c982e23062ae1d6e75b731105ebe08fb7c2a0e');
INSERT INTO public.events VALUES ('DEMO-11', 11, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:39.710995+00', 'demo adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "179000.00"}, "amount": "179000.00", "payees": ["Sample Family Trust", "Example Mortgage Co."], "payment": "DEMO-11-P1", "rules_version": "1", "needs_approval": true}', '\xcdce583838fc0ac2b0359d48da2d9193dabb416be5f1f2ea977a06d89ea48b87');
INSERT INTO public.events VALUES ('DEMO-12', 1, 'claim_opened', 1, '2026-08-03', '2026-12-20 05:21:39.764424+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "falling_object", "description": "A fir fell on the porch", "occurred_on": "2026-08-01", "reported_on": "2026-08-03"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4184", "insured": "Kit Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x646275357fca04493060f86230ee27aaba866557809473cfbaeacc176a12b8b7');
INSERT INTO public.events VALUES ('DEMO-12', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:39.764424+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-08-17", "citation": "WAC 284-30-360"}', '\x809a7355983ad00136a9e30fabe343da746f448ae59c3878ced44cb8a1c27e86');
INSERT INTO public.events VALUES ('DEMO-12', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:39.764424+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-09-02", "citation": "WAC 284-30-370"}', '\x87834dc21583a267510f25b1ced4e174d3687ee70847b75301569fc330924992');
INSERT INTO public.events VALUES ('DEMO-12', 4, 'claim_acknowledged', 1, '2026-08-04', '2026-12-20 05:21:39.818108+00', 'demo supervisor', 'supervisor', '{}', '\xb597bc17c810da21a3bf0b2683ac24b776d7a90c238969421f700a6637bc678d');
INSERT INTO public.events VALUES ('EVERY-1', 9, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:40.492129+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "900.00"}]}', '\x3f1327a8ed7620deddff33806ad026b1d0ad7a6aa57ca1de0c0546973f5491fa');
INSERT INTO public.events VALUES ('EVERY-1', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:40.492129+00', 'an adjuster', 'adjuster', '{"payable": "0.00", "holdback": "69000.00", "rules_version": "1"}', '\x5a84eca00ba0a324f5733851d154c13c54aa218c9a737e230f9ded74619537e1');
INSERT INTO public.events VALUES ('DEMO-04', 4, 'estimate_recorded', 1, '2026-09-25', '2026-12-20 05:21:38.664759+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "appliance", "structure": "house", "description": "Range and hood", "functional_cost": "2400.00", "replacement_cost": "2400.00", "actual_cash_value": "1300.00"}]}', '\x496a200acdaa87538e199f8c80626f1d88ac9d82eb5e8f265447ca6d64cb0796');
INSERT INTO public.events VALUES ('DEMO-04', 5, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.664759+00', 'demo supervisor', 'supervisor', '{"payable": "14500.00", "holdback": "7600.00", "rules_version": "1"}', '\x5e5ba615d0656359dd34ddbd1cf6a45c9e6987267709971e456f064b4e28e56f');
INSERT INTO public.events VALUES ('DEMO-04', 6, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.664759+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "payment": "DEMO-04-P1", "rules_version": "1", "needs_approval": false}', '\xc27aaf57cced3451e072beaa20d0da72fd6b72dbe91dce9815f3e591599effe8');
INSERT INTO public.events VALUES ('DEMO-04', 7, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.664759+00', 'demo supervisor', 'supervisor', '{"amount": "14500.00", "payment": "DEMO-04-P1"}', '\xc229397bc145add5fb3a769a07ca71361087df112bbbfcfc71819507f25b25d7');
INSERT INTO public.events VALUES ('DEMO-04', 8, 'completion_documented', 1, '2026-12-13', '2026-12-20 05:21:38.707808+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "21800.00", "documents": ["completion_certificate"], "structure": "house", "completed_on": "2026-12-10"}', '\xd81dc0fa651aa0e78c68378e0f91e30468f45750ea80ab59f83dec6c649d29f2');
INSERT INTO public.events VALUES ('DEMO-05', 1, 'claim_opened', 1, '2026-05-05', '2026-12-20 05:21:38.760931+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-05-03", "reported_on": "2026-05-05"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4135", "insured": "Elle Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x0efd5c39d919af6905fa1954e8d86177315b8f87917088cc959702e0564e3d01');
INSERT INTO public.events VALUES ('DEMO-05', 2, 'window_lapsed', 1, '2026-12-19', '2026-12-20 05:21:38.760931+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-11-01", "subject": "house"}', '\x32a10e683ae38af37bf039b6aee185596bd700cf6523e583e5a93e5d61c77708');
INSERT INTO public.events VALUES ('DEMO-05', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:38.760931+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-05-20", "citation": "Tex. Ins. Code 542.055"}', '\x983e0b339e2d3af08de259149d8df187a967fdbeb668cf40f62099009a12851c');
INSERT INTO public.events VALUES ('DEMO-05', 4, 'claim_acknowledged', 1, '2026-05-06', '2026-12-20 05:21:38.809251+00', 'demo supervisor', 'supervisor', '{}', '\xb4d2fc572b6fb9b9b8d4cf976d8d48723a523c2eab9bcb4e5a37fc20b3126fa0');
INSERT INTO public.events VALUES ('DEMO-05', 5, 'estimate_recorded', 1, '2026-05-13', '2026-12-20 05:21:38.842267+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\xf8ab0485b6cdb1c13e97ef18e6158bf61d4084ab2bad6dd3074c73864fcde363');
INSERT INTO public.events VALUES ('DEMO-05', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:38.842267+00', 'demo supervisor', 'supervisor', '{"payable": "11800.00", "holdback": "0.00", "rules_version": "1"}', '\xb161d9d8089e1ee9bf7ddbf3abd0368acf5b367127f14e279b8785dddedb253b');
INSERT INTO public.events VALUES ('DEMO-05', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:38.842267+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "payment": "DEMO-05-P1", "rules_version": "1", "needs_approval": false}', '\xf5735f6d53c40af18e310851065f718544302f55d5b9a3071eac77dce0afd859');
INSERT INTO public.events VALUES ('DEMO-05', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:38.842267+00', 'demo supervisor', 'supervisor', '{"amount": "11800.00", "payment": "DEMO-05-P1"}', '\xc39ff37497f52ca9b853f5ea3c0ad514eeee38047dce72a4eb5a553515d5dbcd');
INSERT INTO public.events VALUES ('DEMO-06', 1, 'claim_opened', 1, '2026-12-17', '2026-12-20 05:21:38.888131+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail; not yet inspected", "occurred_on": "2026-12-15", "reported_on": "2026-12-17"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4142", "insured": "Finn Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x1fd8349c92d0a70151c950282d63b58fad3de236c867b97bbdec8a2966432daa');
INSERT INTO public.events VALUES ('DEMO-07', 1, 'claim_opened', 1, '2026-07-24', '2026-12-20 05:21:38.962007+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Fire in the front parlor", "occurred_on": "2026-07-22", "reported_on": "2026-07-24"}, "policy": {"form": "HO-4857", "state": "OH", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4149", "insured": "Gia Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x83f6997ec1cddc30decfc95e3867f30ef16b95b511ab6d11a02c7a6cef5e1500');
INSERT INTO public.events VALUES ('DEMO-07', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 05:21:38.962007+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-18", "subject": "house", "days_before": 30}', '\x6bc913c9d014f9967fa4302b106ed8242a2e5b3e9b36ae18406899cd4d36d436');
INSERT INTO public.events VALUES ('DEMO-07', 3, 'estimate_recorded', 1, '2026-08-01', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "carpet", "structure": "house", "description": "Carpet", "functional_cost": "3000.00", "replacement_cost": "3000.00", "actual_cash_value": "1200.00"}, {"id": "3", "kind": "personal_property", "description": "Sofa and chairs", "functional_cost": "4100.00", "replacement_cost": "4100.00", "actual_cash_value": "2050.00"}]}', '\x153b533cf4ab2534b340b91dd1ea2fb2760f9468067a907bb25b6a000cb94066');
INSERT INTO public.events VALUES ('DEMO-07', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"payable": "16450.00", "holdback": "7600.00", "rules_version": "1"}', '\x2176da823318e9c8a45bcf7c513b8bcf53a009a3c295370501050852508be66c');
INSERT INTO public.events VALUES ('DEMO-07', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "payment": "DEMO-07-P1", "rules_version": "1", "needs_approval": false}', '\xf3318dee7deb950c96a9dfdc081f28bd1850ad0d6541416e808e6b554f18233d');
INSERT INTO public.events VALUES ('DEMO-07', 6, 'payment_created', 1, '2026-12-20', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "payment": "DEMO-07-P2", "rules_version": "1", "needs_approval": false}', '\x29973a1c06db0b540acf4c1febaa2f5efa2e70967131a786e4ffde69bdcc72bc');
INSERT INTO public.events VALUES ('DEMO-07', 7, 'payment_released', 1, '2026-12-20', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"amount": "14400.00", "payment": "DEMO-07-P1"}', '\xdb7f7f49e6193406cbe4bcded8fc9e112bab69a2ac9f86ecf9ed154efcce7d3c');
INSERT INTO public.events VALUES ('DEMO-07', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 05:21:39.002285+00', 'demo supervisor', 'supervisor', '{"amount": "2050.00", "payment": "DEMO-07-P2"}', '\xbdd00936f7b00c6c596219d80485eec83687f4df86c67a20f67ee1fd6dd9072f');
INSERT INTO public.events VALUES ('DEMO-07', 9, 'repair_contracted', 1, '2026-10-20', '2026-12-20 05:21:39.067329+00', 'demo supervisor', 'supervisor', '{"same_use": true, "contracted_on": "2026-10-17"}', '\x912ccb21f380eff4c49dae6531775d6a6ba5c66002b921ce077e658bbe971616');
INSERT INTO public.events VALUES ('DEMO-08', 1, 'claim_opened', 1, '2026-07-14', '2026-12-20 05:21:39.109588+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Burst pipe above the dining room", "occurred_on": "2026-07-12", "reported_on": "2026-07-14"}, "policy": {"form": "HO-4857", "state": "PA", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4156", "insured": "Hal Placeholder", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xb58e40567e07470e2034a114be0d927ace250595581f4c198d706dd8bdc39042');
INSERT INTO public.events VALUES ('DEMO-08', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 05:21:39.109588+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-08", "subject": "house", "days_before": 30}', '\x247dbd0b836b615be01ab5b455bf54abb1c8e89a2edfc71c1463dcc2b65ac040');
INSERT INTO public.events VALUES ('DEMO-08', 3, 'estimate_recorded', 1, '2026-07-22', '2026-12-20 05:21:39.161264+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}]}', '\x59d44103232d8af066f1c762b9e9c7f734b577f35afdd3d3c21a0bf1d70eb0c4');
INSERT INTO public.events VALUES ('DEMO-08', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:21:39.161264+00', 'demo supervisor', 'supervisor', '{"payable": "13200.00", "holdback": "7600.00", "rules_version": "1"}', '\xf7e6d0e275a414b014a93455a4fc6807337a53f1a06f4e5c98a14ab55cd6811e');
INSERT INTO public.events VALUES ('DEMO-08', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 05:21:39.161264+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "payment": "DEMO-08-P1", "rules_version": "1", "needs_approval": false}', '\x25c0b392f61732f08392c8fad59fae4050eb1c49180293542883446da918799b');
INSERT INTO public.events VALUES ('DEMO-08', 6, 'payment_released', 1, '2026-12-20', '2026-12-20 05:21:39.161264+00', 'demo supervisor', 'supervisor', '{"amount": "13200.00", "payment": "DEMO-08-P1"}', '\xbe07c0053dbf777ced5280dd9040a08c3ea32065ce1717c97556e3437b8e056e');
INSERT INTO public.events VALUES ('DEMO-08', 7, 'extension_requested', 1, '2026-12-16', '2026-12-20 05:21:39.21138+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-12-13", "on_insurer_form": true}', '\xcd8c2efc731135e4b86e4ab0b3cefcd0bd26989d8cad0cd1f3e642de80c61833');
INSERT INTO public.events VALUES ('DEMO-09', 1, 'claim_opened', 1, '2026-10-12', '2026-12-20 05:21:39.255392+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "ice_or_snow", "description": "Ice dam; the house is underinsured", "occurred_on": "2026-10-10", "reported_on": "2026-10-12"}, "policy": {"form": "HO-4857", "state": "VT", "limits": {"A": "275000.00", "B": "27500.00", "C": "137500.00"}, "number": "P-4163", "insured": "Ida Example", "deductible": "500.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "400000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x09fde2bbf56d4a4299a208808e82a0db04ef7ca36ff4813edc8d925bbb756d3e');
INSERT INTO public.events VALUES ('DEMO-09', 2, 'estimate_recorded', 1, '2026-10-20', '2026-12-20 05:21:39.304273+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Ceilings and trim", "functional_cost": "9000.00", "replacement_cost": "9000.00", "actual_cash_value": "6000.00"}]}', '\xf8c617c3adfed727dcf53b8a0bed38fa0725d00a06b6f9f434e56a5f6274175c');
INSERT INTO public.events VALUES ('DEMO-09', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:21:39.304273+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "1804.69", "rules_version": "1"}', '\x24c5e587aa3511a7cc2c681c605be135e8cfef33d845e233a05036b2125a0214');
INSERT INTO public.events VALUES ('DEMO-09', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 05:21:39.304273+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "payment": "DEMO-09-P1", "rules_version": "1", "needs_approval": false}', '\x11f753b2e3e1a7f3fb3779a3ac10f673ff60087e307b01aa12e7850a7b9c8ffd');
INSERT INTO public.events VALUES ('DEMO-09', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 05:21:39.304273+00', 'demo supervisor', 'supervisor', '{"amount": "5500.00", "payment": "DEMO-09-P1"}', '\x0c1ef06387eab5fa6fdcc24e4b9cd5e6a85dac19d49a6ff0f09b8c09ac2126c4');
INSERT INTO public.events VALUES ('DEMO-09', 6, 'repair_declined', 1, '2026-11-29', '2026-12-20 05:21:39.349938+00', 'demo supervisor', 'supervisor', '{}', '\x66c7aaceb3d44d0c8c1a41546a20d206c198e794d0d46a6a95f71e4f718cbc60');
INSERT INTO public.events VALUES ('DEMO-09', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:21:39.349938+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "0.00", "rules_version": "1"}', '\xf7bd1e6d64cb26e63c35629abb825769f6942fbf71c8b6224225ee02c7f8aafa');
INSERT INTO public.events VALUES ('DEMO-10', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:21:39.397023+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "smoke", "description": "Smoke from a furnace", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "HO-4857", "state": "IL", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4170", "insured": "Jo Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x358cf8e1617afcdfbf2a16ba2be0a9ca0bb32dbade0cd303e98431d245db8b4b');
INSERT INTO public.events VALUES ('DEMO-10', 2, 'estimate_recorded', 1, '2026-11-11', '2026-12-20 05:21:39.443423+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint", "functional_cost": "12400.00", "replacement_cost": "12400.00", "actual_cash_value": "9300.00"}]}', '\x059d117c43bb5222d0cb96918431f495b4cebfc88bf78cdcdc948aed8c78e2e9');
INSERT INTO public.events VALUES ('DEMO-10', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:39.443423+00', 'demo supervisor', 'supervisor', '{"payable": "8300.00", "holdback": "3100.00", "rules_version": "1"}', '\x09f15b98d63ce71e93bd259f6fb9569f7792321d7ec354bb59efea8397d736ea');
INSERT INTO public.events VALUES ('DEMO-10', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:39.443423+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "payment": "DEMO-10-P1", "rules_version": "1", "needs_approval": false}', '\x41cbe6870d9d83b20c418721600347db8f0f76f326c74447dab329a8e4cff927');
INSERT INTO public.events VALUES ('DEMO-10', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:39.443423+00', 'demo supervisor', 'supervisor', '{"amount": "8300.00", "payment": "DEMO-10-P1"}', '\x0e2abd69c552c74eeb9dad73db5a5aa3cd9f1fdd93e7b85ab1b61b9bcfd00d33');
INSERT INTO public.events VALUES ('DEMO-12', 5, 'investigation_finished', 1, '2026-08-08', '2026-12-20 05:21:39.863271+00', 'demo supervisor', 'supervisor', '{}', '\x9ad3430428b62be3723cf808155c75ab845d0c10ff176f7c4054540b624911d8');
INSERT INTO public.events VALUES ('DEMO-12', 6, 'estimate_recorded', 1, '2026-08-10', '2026-12-20 05:21:39.899032+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Porch roof and posts", "functional_cost": "15200.00", "replacement_cost": "18600.00", "actual_cash_value": "10400.00"}]}', '\xd08b2c515af7bcfda60c147ef1f0d035421dd83c76cb693c8d6fe6b0c3e3678c');
INSERT INTO public.events VALUES ('DEMO-12', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:39.899032+00', 'demo supervisor', 'supervisor', '{"payable": "9400.00", "holdback": "4800.00", "rules_version": "1"}', '\x5d95f1445ea7f890d34e666e7c577940a9def985340a24b40f84232a5eede820');
INSERT INTO public.events VALUES ('DEMO-12', 8, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:39.899032+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P1", "rules_version": "1", "needs_approval": false}', '\x861b2d63a9c64d0a493c503f28b84b0daf5a0a93c6007895143074904f63dfd0');
INSERT INTO public.events VALUES ('DEMO-12', 9, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:39.899032+00', 'demo supervisor', 'supervisor', '{"amount": "9400.00", "payment": "DEMO-12-P1"}', '\xd2b9df96ad3129d37a71a4db773e64e88609ffc97fbeffcd2c3dff0e5b02b005');
INSERT INTO public.events VALUES ('DEMO-12', 10, 'holdback_claimed', 1, '2026-09-20', '2026-12-20 05:21:39.940897+00', 'demo supervisor', 'supervisor', '{}', '\x7b49ea7776cf6db418b81415ad43464f2272d5ba71951ae8aab60b1995d27d01');
INSERT INTO public.events VALUES ('DEMO-12', 11, 'completion_documented', 1, '2026-11-19', '2026-12-20 05:21:39.978546+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "15200.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-11-16"}', '\xd771cf33100d48d7b8b1e31a5ec8f7d00cbc2b0691c7118fc90c6a46d26af011');
INSERT INTO public.events VALUES ('DEMO-12', 12, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:39.978546+00', 'demo supervisor', 'supervisor', '{"payable": "14200.00", "holdback": "0.00", "rules_version": "1"}', '\x03bd3fce8eae67746f2cacd28fcd39261182ef09b9479fe17125f4a5901da685');
INSERT INTO public.events VALUES ('DEMO-12', 13, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:39.978546+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P2", "rules_version": "1", "needs_approval": false}', '\xd51437d351b33b6d3c89410cd39847347765e7ac60067db3b4233e1d9e73d7e7');
INSERT INTO public.events VALUES ('DEMO-12', 14, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:39.978546+00', 'demo supervisor', 'supervisor', '{"amount": "4800.00", "payment": "DEMO-12-P2"}', '\x84682b8718eb1f9655d8d2f6a91a4ba9134a4ad2fa0859cbb7eb24b9e39fe1d4');
INSERT INTO public.events VALUES ('EVERY-1', 21, 'proof_of_loss_received', 1, '2026-09-13', '2026-12-20 05:21:40.661514+00', 'a supervisor', 'supervisor', '{}', '\xeaf1594eeb6052e4c8f4ec7d86dfb343099f782d8fe7c5664789995f09490880');
INSERT INTO public.events VALUES ('EVERY-1', 22, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.661514+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-02", "citation": "Tex. Ins. Code 542.056"}', '\x5cc4d98e56657f8b396abc81fbd1fedaecba5ec93f5e60fa779cec74098c55a6');
INSERT INTO public.events VALUES ('EVERY-1', 23, 'arson_suspected', 1, '2026-12-19', '2026-12-20 05:21:40.699762+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x5acb05faebeed85a5ca4df47610333cd82c972c2474288669ec3531772d45c71');
INSERT INTO public.events VALUES ('EVERY-1', 24, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.699762+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-13", "citation": "Tex. Ins. Code 542.056"}', '\x8bd3f2d186bf31788afbf80769776e6a4ef025d8ef54dd688e8de62c94aa0628');
INSERT INTO public.events VALUES ('EVERY-1', 25, 'catastrophe_designated', 1, '2026-12-19', '2026-12-20 05:21:40.732438+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x5fdac7180f8a806f471e841373d3fa4bd1d74ecc90a61c3bc952b5aa26962b6d');
INSERT INTO public.events VALUES ('EVERY-1', 26, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.732438+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-12", "citation": "Tex. Ins. Code 542.055"}', '\x80b867f6a5d36ddcd617055676ddb2741c543a43f601a04e0371ec288b5756ef');
INSERT INTO public.events VALUES ('EVERY-1', 27, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.732438+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-28", "citation": "Tex. Ins. Code 542.056"}', '\x7bb4acb430b78865f5531ffa1a8a9314ac7ec486cf13313e533a956ea952be16');
INSERT INTO public.events VALUES ('EVERY-1', 28, 'more_time_notified', 1, '2026-12-19', '2026-12-20 05:21:40.767509+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xeb64d1012bf8551b1beb0f5ddcd7c50101e626eaa2a47653d26eff40343531c2');
INSERT INTO public.events VALUES ('EVERY-1', 29, 'payments_held', 1, '2026-12-19', '2026-12-20 05:21:40.797812+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x86c047d85956b2b6411f6f3ce25f4e3fbe08ba93a73aa150ca676f1c99252536');
INSERT INTO public.events VALUES ('EVERY-1', 30, 'hold_lifted', 1, '2026-12-19', '2026-12-20 05:21:40.83075+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xf2ecb20d9bb5c737c3324f88cef2b088ae598513cdbfe136b68e2c82dda3e9f4');
INSERT INTO public.events VALUES ('EVERY-1', 31, 'claim_accepted', 1, '2026-12-19', '2026-12-20 05:21:40.864866+00', 'a supervisor', 'supervisor', '{}', '\xaa0bb901c07632dcd063c99709a93b3da9e16444ee46e187d5a98df4ccf03498');
INSERT INTO public.events VALUES ('EVERY-1', 32, 'interest_approved', 1, '2026-12-19', '2026-12-20 05:21:40.898432+00', 'a supervisor', 'supervisor', '{}', '\xab0c8deaa70b56331884739e9e5dce35b26caada8fdc1b6ae0a62de04c0da1b7');
INSERT INTO public.events VALUES ('EVERY-1', 33, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:40.898432+00', 'a supervisor', 'supervisor', '{"kind": "interest", "split": {}, "amount": "271.73", "payees": ["Sample Insured"], "payment": "EVERY-1-P4", "rules_version": "1", "needs_approval": false}', '\x40c3c537f25f6b5c04a7fac030a801ab366dd08b9b3203a30ede193792fc25ee');
INSERT INTO public.events VALUES ('EVERY-1', 34, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:40.898432+00', 'a supervisor', 'supervisor', '{"amount": "271.73", "payment": "EVERY-1-P4"}', '\xb623eaff6eca60138f77919f0717f1e3b18d6ae9af9ba2b25e362d3f03f7961e');
INSERT INTO public.events VALUES ('EVERY-1', 40, 'extension_agreed', 1, '2026-12-19', '2026-12-20 05:21:41.111622+00', 'a supervisor', 'supervisor', '{"until": "2027-07-07", "reason": "Invented.", "deadline": "complete_repair"}', '\xf1b733fefd25eb2563ebfbf750e3e726d25d99668d17c04a360427f3f9801a57');
INSERT INTO public.events VALUES ('EVERY-1', 41, 'claim_amended', 1, '2026-12-19', '2026-12-20 05:21:41.150917+00', 'a supervisor', 'supervisor', '{"policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "mortgagee": "Example Bank", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "reason": "Invented."}', '\xe679953a1fd8cd4925b7d3510b0a33a9a7e765899cc0618b68fc9b0da79fc03f');
INSERT INTO public.events VALUES ('EVERY-1', 42, 'claim_withdrawn', 1, '2026-12-19', '2026-12-20 05:21:41.186278+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x5eee9244aefd7fb203472a5e53379f0833a922ec547af920288171f00d67cbac');
INSERT INTO public.events VALUES ('EVERY-1', 43, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:41.186278+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "0.00", "rules_version": "1"}', '\x6ba30547848d01bd7a4886b4dd5d41dc4556ec75565241490f62c3f32944f163');
INSERT INTO public.events VALUES ('EVERY-1', 44, 'claim_reopened', 1, '2026-12-19', '2026-12-20 05:21:41.228398+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xe6c783630bab235b2525ce41349c0db3746d860e4a556f578031e4128b3eabe3');
INSERT INTO public.events VALUES ('EVERY-1', 45, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:41.228398+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\x211acadbda52d98c0f1d4d642f6944d677bb9dc795cb9e7dcfd367038762d350');
INSERT INTO public.events VALUES ('EVERY-1', 46, 'note_added', 1, '2026-12-19', '2026-12-20 05:21:41.272463+00', 'a supervisor', 'supervisor', '{"text": "Invented."}', '\xe5d0ada33c97019cc27195ae1ffcc357b1572081628d5c580810055595989dee');
INSERT INTO public.events VALUES ('EVERY-1', 47, 'fact_retracted', 1, '2026-12-19', '2026-12-20 05:21:41.303482+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "version": 46}', '\xac9122c110ed88a95bf257a18345d8adbc51d520a500ba145124553068059c10');
INSERT INTO public.events VALUES ('LAPSE-1', 9, 'settlement_calculated', 1, '2027-05-04', '2027-05-04 07:00:00.999424+00', 'holdback', 'system', '{"payable": "11000.00", "holdback": "0.00", "rules_version": "1"}', '\x80688e2647872e73e68bb9ea6764aa1f13a6b7706d7913fa4046b8c8f410fc5f');
INSERT INTO public.events VALUES ('LAPSE-1', 10, 'window_lapsed', 1, '2027-05-04', '2027-05-04 07:00:00.999424+00', 'holdback', 'system', '{"name": "claim_holdback", "due_on": "2027-05-03"}', '\x50d04e8c3bea85d948c7149f5d77048348f329f233256cd362049e3013c46b7c');
INSERT INTO public.events VALUES ('DIARY-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x748143ee17a5ad2304f510bb66fd0086cb18ada633d7a9d205bbae71ed900996');
INSERT INTO public.events VALUES ('DIARY-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x293c6d5dd1f75403fce40018c5973154c396d56e3b064a8db027e821f4eea67f');
INSERT INTO public.events VALUES ('DIARY-1', 3, 'holdback_claimed', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{}', '\xc640044c9142059d8d30bcef63b97910ed9d7debef5c1c19dd3eb76a04cc6437');
INSERT INTO public.events VALUES ('DIARY-1', 4, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x9a6c3a4d676f970abb4993fde708b1e03e7f55241daca309ad24c4804dae6275');
INSERT INTO public.events VALUES ('DIARY-1', 5, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "DIARY-1-P1", "rules_version": "1", "needs_approval": false}', '\x8cdeb87f6256e4f3dd290627cf4699e2461847e5a093cda066b6184e5cc10bc3');
INSERT INTO public.events VALUES ('DIARY-1', 6, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "DIARY-1-P1"}', '\xacaddd1006be10aea7db07ed4f28f2550be6dc40c82029cde7c3b524c9b0264d');
INSERT INTO public.events VALUES ('DIARY-1', 7, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:44.503685+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\x858d50f1e4c225b510295c06b8e33f8a83896829c8d33468f47f0d4cdc23b421');
INSERT INTO public.events VALUES ('DIARY-1', 8, 'diary_due', 1, '2027-01-18', '2027-01-18 08:00:01.015571+00', 'holdback', 'system', '{"days": 30, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x0e4e9c41654412d41d1062039512b6dbbc8993ad6feda892db726c1953f91abc');
INSERT INTO public.events VALUES ('DIARY-1', 9, 'diary_due', 1, '2027-02-17', '2027-02-17 08:00:00.999571+00', 'holdback', 'system', '{"days": 60, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x8ddffd627311529c8e215d12689cd5d1c1e1f954a1e004b712090901b29e407e');
INSERT INTO public.events VALUES ('DEMO-13', 1, 'claim_opened', 1, '2026-11-18', '2026-12-20 05:21:40.024123+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Seepage in the basement", "occurred_on": "2026-11-16", "reported_on": "2026-11-18"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4191", "insured": "Lou Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x1594b5b691e7fc19fde4cd268be0d39e4b3550252ae9d6ffc0827f66fc062213');
INSERT INTO public.events VALUES ('DEMO-13', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.024123+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-04", "citation": "WAC 284-30-360"}', '\xddc859129ad669bd086c005b7135e483095b29bc1ec7160b24f6cef36e2959a9');
INSERT INTO public.events VALUES ('DEMO-13', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.024123+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-18", "citation": "WAC 284-30-370"}', '\xfba254dbfcfa2bcf49f2ab913dc12f3b78a2fa48c7a97c0a1488d0e394b0d63e');
INSERT INTO public.events VALUES ('DEMO-13', 4, 'claim_acknowledged', 1, '2026-11-19', '2026-12-20 05:21:40.081326+00', 'demo supervisor', 'supervisor', '{}', '\xfe51de9d611d51d4b8819e407c813b0b4f76f34ca5f510afc4cb2c1949d355ab');
INSERT INTO public.events VALUES ('DEMO-13', 5, 'claim_denied', 1, '2026-12-04', '2026-12-20 05:21:40.113221+00', 'demo supervisor', 'supervisor', '{"reason": "Long-term seepage is excluded by the base policy."}', '\x636ffa398cd731598dc17e323ee64f3e0384a4aed83570f6ab54484168a996a1');
INSERT INTO public.events VALUES ('DEMO-14', 1, 'claim_opened', 1, '2026-11-25', '2026-12-20 05:21:40.156185+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "vandalism", "description": "Broken window", "occurred_on": "2026-11-23", "reported_on": "2026-11-25"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4198", "insured": "Max Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xb7181fed409579d36f81e85b8fad61f466936a3df9e045b080bc2ccacd09c3b4');
INSERT INTO public.events VALUES ('DEMO-14', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.156185+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-11", "citation": "WAC 284-30-360"}', '\x4c70cd0228a40a6325d9ccebf7349afc8d56019deb3c6a3c883721a729dfac89');
INSERT INTO public.events VALUES ('DEMO-14', 3, 'claim_acknowledged', 1, '2026-11-26', '2026-12-20 05:21:40.197384+00', 'demo supervisor', 'supervisor', '{}', '\x86872ae773d362a6708f532c20f0a6514f2aca6b4dc494de80bae4750cccd2df');
INSERT INTO public.events VALUES ('DEMO-14', 4, 'claim_withdrawn', 1, '2026-11-30', '2026-12-20 05:21:40.229265+00', 'demo supervisor', 'supervisor', '{"reason": "The repair costs less than the deductible."}', '\x2efc21fe5002e25653e849d53842db48d05aa44b37a84ac5366e552d6752219c');
INSERT INTO public.events VALUES ('DEMO-15', 1, 'claim_opened', 1, '2026-09-12', '2026-12-20 05:21:40.271828+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Garage fire; the file sat unworked", "occurred_on": "2026-09-10", "reported_on": "2026-09-12"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4205", "insured": "Nia Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x88c16a224076228df4999105e1d5e078fca4af66474328d34b287e4e557d2db1');
INSERT INTO public.events VALUES ('DEMO-15', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.271828+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\x1d24dcd972a6bd4972b446dd1393aff592ac4e227699b0de3ded8e515af022bb');
INSERT INTO public.events VALUES ('DEMO-15', 3, 'proof_of_loss_received', 1, '2026-09-25', '2026-12-20 05:21:40.313956+00', 'demo supervisor', 'supervisor', '{}', '\xf4ac8e85c69a8775e880bc679b4aa81dcf5e414bc1fa214271e8ae0486f8956c');
INSERT INTO public.events VALUES ('DEMO-15', 4, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.313956+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-16", "citation": "Tex. Ins. Code 542.056"}', '\x5dbb97687fe55e17c87543baedc04c38bd2a5475471dd24081d9b45cdb650ec0');
INSERT INTO public.events VALUES ('DEMO-15', 5, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.313956+00', 'holdback', 'system', '{"name": "pay_before_interest", "due_on": "2026-11-24", "subject": "2026-09-25", "citation": "Tex. Ins. Code 542.058"}', '\x98c4536abc4fed08de81b604ff19b93973764c5a8f67432ea5b1e4757443694a');
INSERT INTO public.events VALUES ('DEMO-15', 6, 'estimate_recorded', 1, '2026-12-17', '2026-12-20 05:21:40.340634+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Garage wall and door", "functional_cost": "18000.00", "replacement_cost": "18000.00", "actual_cash_value": "13000.00"}]}', '\x0ec9d31af050b10921351b6f251966799e7dc3d6a5245110171b454258cf723a');
INSERT INTO public.events VALUES ('DEMO-15', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:40.340634+00', 'demo supervisor', 'supervisor', '{"payable": "12000.00", "holdback": "5000.00", "rules_version": "1"}', '\xf35a67a4ae9df704a989376f130b449253df4c60dcf709c7b0ee998cc8a3b1fb');
INSERT INTO public.events VALUES ('DEMO-15', 8, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:40.340634+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "payment": "DEMO-15-P1", "rules_version": "1", "needs_approval": false}', '\xcc991ce35e128683e6bc871f9124b362cafbcadb81bf01eb60b8d9c234c540e8');
INSERT INTO public.events VALUES ('DEMO-15', 9, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:40.340634+00', 'demo supervisor', 'supervisor', '{"amount": "12000.00", "payment": "DEMO-15-P1"}', '\x6ffde3407efd95e899127608eeb9c9550fdb2424ba209026d356fe14d93c4264');
INSERT INTO public.events VALUES ('EVERY-1', 1, 'claim_opened', 1, '2026-09-12', '2026-12-20 05:21:40.376624+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-09-10", "reported_on": "2026-09-12"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x4a18ad4a15c44f9ec87c5c4ab49796c69c18d37dca840e7562968d283606f718');
INSERT INTO public.events VALUES ('EVERY-1', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:40.376624+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\x3fa2b7037c658ed0d073ac3d1a7fcf5a849d7c3fbdd55d85ae162dd963d21c6f');
INSERT INTO public.events VALUES ('EVERY-1', 3, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:40.415397+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "50000.00"}]}', '\xfcacf1d352e4cdee7c0845b903ad97b2ef11b480bed9463a9badcd9b8073b962');
INSERT INTO public.events VALUES ('EVERY-1', 4, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:40.415397+00', 'an adjuster', 'adjuster', '{"payable": "49000.00", "holdback": "20000.00", "rules_version": "1"}', '\xa334aba7e750e1856a1be1ae87e99ca5872633224a2ff0f0a9e3d1ebe34efe56');
INSERT INTO public.events VALUES ('EVERY-1', 5, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:40.415397+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "49000.00"}, "amount": "49000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\xf65d0cf4177d99f825823f54be88373332e9963430b37eb68daf836401d94067');
INSERT INTO public.events VALUES ('EVERY-1', 6, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:40.457057+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "60000.00"}]}', '\x80b4b61c9e09d6c90a182dd6b09dd055386cfc47807358135070638511b9ce36');
INSERT INTO public.events VALUES ('EVERY-1', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:40.457057+00', 'an adjuster', 'adjuster', '{"payable": "59000.00", "holdback": "10000.00", "rules_version": "1"}', '\xb3520970f04ed165e06ac4183bd6687588635b8267b91adc57fd4c134de90031');
INSERT INTO public.events VALUES ('EVERY-1', 8, 'payment_revised', 1, '2026-12-19', '2026-12-20 05:21:40.457057+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "59000.00"}, "amount": "59000.00", "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\x1bee54451204d7fb3ef83a1f8000170c857072fbaa30bf4042db48d349cb1376');
INSERT INTO public.events VALUES ('EVERY-1', 11, 'payment_cancelled', 1, '2026-12-19', '2026-12-20 05:21:40.492129+00', 'an adjuster', 'adjuster', '{"payment": "EVERY-1-P1"}', '\x55ad473c1447612d0231ddfef473ed0881bf7b2bdc02d5b64ed812a6bf8e869e');
INSERT INTO public.events VALUES ('EVERY-1', 12, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:40.522053+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "30000.00"}]}', '\x3c95aea0d79884ae4f4a3358b5d0f27ac83c139ef30386ba343901e661ef6e82');
INSERT INTO public.events VALUES ('EVERY-1', 13, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:40.522053+00', 'an adjuster', 'adjuster', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\x2367ecce96b6e481c8a9ea13286a16906210d283fa7be904549147ff2f87e385');
INSERT INTO public.events VALUES ('EVERY-1', 14, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:40.522053+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P2", "rules_version": "1", "needs_approval": true}', '\x4b2998ee2a266d08c6a157fe9e4373404b87723f79918800271cbb804e6376c3');
INSERT INTO public.events VALUES ('EVERY-1', 15, 'payment_approved', 1, '2026-12-19', '2026-12-20 05:21:40.556166+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\x74fcd904e25dba47e30070310da7abade6f3dd376d8fea338621043ea41f8b7b');
INSERT INTO public.events VALUES ('EVERY-1', 16, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:40.556166+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P2"}', '\x3b5c2c7d99d84e9dbcb023883cfe5cde7afa9cdf1d3ad650b20592e97f43eb26');
INSERT INTO public.events VALUES ('EVERY-1', 17, 'payment_voided', 1, '2026-12-19', '2026-12-20 05:21:40.590372+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "payment": "EVERY-1-P2"}', '\xce3124f3d9b2fd78a05a6bcfc2bef36bb7840a393684a9a63126382a936e28a1');
INSERT INTO public.events VALUES ('EVERY-1', 18, 'payment_reissued', 1, '2026-12-19', '2026-12-20 05:21:40.62019+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\xb9bbffa9225b18b166430201049461af238a6bfb49bef1b125cb4dd72966e79a');
INSERT INTO public.events VALUES ('EVERY-1', 19, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:40.62019+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P3", "replaces": "EVERY-1-P2", "rules_version": "1", "needs_approval": false}', '\xd0a0823299c72cd175a07cfca1da719cd1b96e7d4c2f8bd6a27f0970dfa79f41');
INSERT INTO public.events VALUES ('EVERY-1', 20, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:40.62019+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P3"}', '\x27a285944dd6e8e8c212bbcfdd8b54e360ff2cb43c6a1b9bbb63948c0ee2b866');
INSERT INTO public.events VALUES ('EVERY-1', 35, 'deductible_proved_paid', 1, '2026-12-19', '2026-12-20 05:21:40.930468+00', 'a supervisor', 'supervisor', '{}', '\xeac2a48f088b4feb464295a374489ab8a5794778002c7eb02137270aee61ca2a');
INSERT INTO public.events VALUES ('EVERY-1', 36, 'prior_payment_recorded', 1, '2026-12-19', '2026-12-20 05:21:40.96766+00', 'a supervisor', 'supervisor', '{"amount": "100.00", "reference": "Invented"}', '\xf8cc6f52d66d4ddfe3f147c6276f9be7a328539968bbe5ed289b926ae559eea2');
INSERT INTO public.events VALUES ('EVERY-1', 37, 'recovery_recorded', 1, '2026-12-19', '2026-12-20 05:21:41.005914+00', 'a supervisor', 'supervisor', '{"amount": "50.00", "reference": "Invented"}', '\xd8cddc1c45b9dfeac7fd442ba8f3e6ddb5a3bf102f9a9c730d03e19215b955b3');
INSERT INTO public.events VALUES ('EVERY-1', 38, 'extension_requested', 1, '2026-12-19', '2026-12-20 05:21:41.041846+00', 'a supervisor', 'supervisor', '{"mailed_on": "2026-12-18", "on_insurer_form": false}', '\x4b45a206474132b961d3d8dc45e1d5d5c664564002fde32833f694fa25fbf4e3');
INSERT INTO public.events VALUES ('EVERY-1', 39, 'extension_refused', 1, '2026-12-19', '2026-12-20 05:21:41.075892+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xb9e2d07d80cfb4cb2767fff94d6b5dcebd08adad85d24ad344e6d3bbfebc3bdb');
INSERT INTO public.events VALUES ('DEMO-09', 8, 'acv_elected', 1, '2026-12-20', '2026-12-20 05:21:41.339865+00', 'a supervisor', 'supervisor', '{}', '\x59b23cad588a57916953ceb26c2222b007fcdfb5454f1ef73559e81da9500c5e');
INSERT INTO public.events VALUES ('LAPSE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:21:41.384341+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x5fbe0730994046857921d03cfe567dd8d0b586478c53f33e2a90f8c20c27b0a5');
INSERT INTO public.events VALUES ('LAPSE-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:41.384341+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x7adca4bdda54353c39a6698410feb52d392490c488c472babf2f96d8d42d8a9d');
INSERT INTO public.events VALUES ('LAPSE-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:41.384341+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x7d928577fd8006ba1ecf6f3f381ff03593d8c169511f4a709c64e63ce5141290');
INSERT INTO public.events VALUES ('LAPSE-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:41.384341+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "LAPSE-1-P1", "rules_version": "1", "needs_approval": false}', '\x59137a25baae7d00a4b980a7a7ed0e2bc40a12f92ea50e34b58bea02932f9988');
INSERT INTO public.events VALUES ('LAPSE-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:41.384341+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "LAPSE-1-P1"}', '\x007fdeecbc83215896ecf1ad754fd8a7e25d4eb2f22328fe7b6243e09ca46121');
INSERT INTO public.events VALUES ('LAPSE-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:41.384341+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\x168a85f071bd66a227fd2975ca0810647a78880a732134ea41d76276560d022e');
INSERT INTO public.events VALUES ('LAPSE-1', 7, 'reminder_due', 1, '2027-04-03', '2027-04-03 07:00:01.035069+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 30}', '\x3d1db56a91fcf3cdc0d6bde519282d2e49684b3937f18711315e2d6d57992862');
INSERT INTO public.events VALUES ('LAPSE-1', 8, 'reminder_due', 1, '2027-04-26', '2027-04-26 07:00:00.990015+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 7}', '\x88ffd0fb472ec0e835f5edc4ea90e4f65d50cb04315139ffe80b23ee1f960b19');
INSERT INTO public.events VALUES ('DIARY-1', 10, 'diary_due', 1, '2027-03-19', '2027-03-19 07:00:01.000261+00', 'holdback', 'system', '{"days": 90, "since": "2026-12-19", "stage": "awaiting_repair"}', '\xbef4c201c35e192e04b0b774c7e3e9a9ada90c837f10cc818e8e1409fc753db1');
INSERT INTO public.events VALUES ('DIARY-1', 11, 'diary_due', 1, '2027-04-18', '2027-04-18 07:00:00.998823+00', 'holdback', 'system', '{"days": 120, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x9416a8533b86cf2987834a99a17c4fe460c31fe28bc824e9353d215135827390');
INSERT INTO public.events VALUES ('INTAKE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:21:48.752776+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x3e353f6ded761b61153bb4187b265cb05dc011e77a9213391bed45cea59e9e86');
INSERT INTO public.events VALUES ('INTAKE-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:48.752776+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x1d1b5071f1452ddb8341ec7bd9fba55ee91f5870ec9f02c1053dbbf205c554da');
INSERT INTO public.events VALUES ('INTAKE-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:48.752776+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x327255f2b7f443bbaff1d5b21fa2738e3ba8c5387926f897ddc1e5f0fc96615a');
INSERT INTO public.events VALUES ('INTAKE-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:48.752776+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "INTAKE-1-P1", "rules_version": "1", "needs_approval": false}', '\x7c522202dc97a5b17c6e62340d3f411951a396ad4a9b03436bf9118cfcc08b6c');
INSERT INTO public.events VALUES ('INTAKE-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:48.752776+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "INTAKE-1-P1"}', '\xff01f94fb2f41722863d90bc101b6d6c8952c4de62ff846e320eedc1bbb38078');
INSERT INTO public.events VALUES ('INTAKE-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:48.752776+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\xea9c9b3051cba2cea321109aa25f2d7393cc203fbdbf545d0baaa5fec86e57b9');
INSERT INTO public.events VALUES ('POSTED-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:21:48.940649+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x18c88aa7de5c53ec0ff05e7fe28a19158b0d21dc6573f4b19e5cf7cfce95fd38');
INSERT INTO public.events VALUES ('POSTED-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:21:48.940649+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x8cb9609844b8aa8f3d254e2e403c8416573e2183fc592c56dc3c73511f19ee95');
INSERT INTO public.events VALUES ('POSTED-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:48.940649+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\xa7cf31c46a8d973929de4935593e323b9562dac56d38cd0e8c4182e21cc0ee03');
INSERT INTO public.events VALUES ('POSTED-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:48.940649+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P1", "rules_version": "1", "needs_approval": false}', '\x947154f83dcd4ae2e58cc179cbf2b27c4e197f6e03fa6034a44eb4862390311a');
INSERT INTO public.events VALUES ('POSTED-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:48.940649+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "POSTED-1-P1"}', '\x9045e1fba13cccb19882fd73616beb8244d7eea07b85abf03935ad81aa624950');
INSERT INTO public.events VALUES ('POSTED-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:21:48.940649+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\x112cf0c68a9e8292e49d2b145f4a0c4cb9c871dc7a0faa7f7cbbb14fc93987c4');
INSERT INTO public.events VALUES ('POSTED-1', 7, 'completion_documented', 1, '2026-12-19', '2026-12-20 05:21:49.02355+00', 'a supervisor', 'supervisor', '{"part": "all", "spent": "20000.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-18"}', '\x49641bdba4d883a52ea2a98997ea59a49f9c25a3a42d90e5317ecef064fbfb89');
INSERT INTO public.events VALUES ('POSTED-1', 8, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:21:49.02355+00', 'a supervisor', 'supervisor', '{"payable": "19000.00", "holdback": "0.00", "rules_version": "1"}', '\xa3a680a1f4e708bc7eafc7ce4f6ccfcc85e0f326cf44b0e0de5a3ded2a69df58');
INSERT INTO public.events VALUES ('POSTED-1', 9, 'payment_created', 1, '2026-12-19', '2026-12-20 05:21:49.02355+00', 'a supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P2", "rules_version": "1", "needs_approval": false}', '\x79e16ef326ba03e905a2b8c6fb1fc489d570659fc38b1a607f08a5234674eb27');
INSERT INTO public.events VALUES ('POSTED-1', 10, 'payment_released', 1, '2026-12-19', '2026-12-20 05:21:49.02355+00', 'a supervisor', 'supervisor', '{"amount": "8000.00", "payment": "POSTED-1-P2"}', '\xe6d62a27399dc6a1adf9beef345b817c1f9ed1f88df2ed98d38a321d3b835c19');
INSERT INTO public.events VALUES ('POSTED-1', 11, 'payment_confirmed', 1, '2026-12-19', '2026-12-20 05:21:50.053877+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P1"}', '\x983c1d3fa171172a743aaa2c0e449536cfd5b9197145e4cf71f39d3457b3365f');
INSERT INTO public.events VALUES ('POSTED-1', 12, 'payment_confirmed', 1, '2026-12-19', '2026-12-20 05:21:50.108137+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P2"}', '\x8ed7dcfd53fcd16798bd95a66833c296216767bd1396f4e95fdd82cf63a73edb');
INSERT INTO public.feed VALUES (1, 'DEMO-01', 1);
INSERT INTO public.feed VALUES (2, 'DEMO-01', 2);
INSERT INTO public.feed VALUES (3, 'DEMO-01', 3);
INSERT INTO public.feed VALUES (4, 'DEMO-01', 4);
INSERT INTO public.feed VALUES (5, 'DEMO-01', 5);
INSERT INTO public.feed VALUES (6, 'DEMO-01', 6);
INSERT INTO public.feed VALUES (7, 'DEMO-01', 7);
INSERT INTO public.feed VALUES (8, 'DEMO-01', 8);
INSERT INTO public.feed VALUES (9, 'DEMO-01', 9);
INSERT INTO public.feed VALUES (10, 'DEMO-01', 10);
INSERT INTO public.feed VALUES (11, 'DEMO-01', 11);
INSERT INTO public.feed VALUES (12, 'DEMO-02', 1);
INSERT INTO public.feed VALUES (13, 'DEMO-02', 2);
INSERT INTO public.feed VALUES (14, 'DEMO-02', 3);
INSERT INTO public.feed VALUES (15, 'DEMO-02', 4);
INSERT INTO public.feed VALUES (16, 'DEMO-02', 5);
INSERT INTO public.feed VALUES (17, 'DEMO-02', 6);
INSERT INTO public.feed VALUES (18, 'DEMO-02', 7);
INSERT INTO public.feed VALUES (19, 'DEMO-02', 8);
INSERT INTO public.feed VALUES (20, 'DEMO-03', 1);
INSERT INTO public.feed VALUES (21, 'DEMO-03', 2);
INSERT INTO public.feed VALUES (22, 'DEMO-03', 3);
INSERT INTO public.feed VALUES (23, 'DEMO-03', 4);
INSERT INTO public.feed VALUES (24, 'DEMO-03', 5);
INSERT INTO public.feed VALUES (25, 'DEMO-03', 6);
INSERT INTO public.feed VALUES (26, 'DEMO-03', 7);
INSERT INTO public.feed VALUES (27, 'DEMO-03', 8);
INSERT INTO public.feed VALUES (28, 'DEMO-03', 9);
INSERT INTO public.feed VALUES (29, 'DEMO-03', 10);
INSERT INTO public.feed VALUES (30, 'DEMO-04', 1);
INSERT INTO public.feed VALUES (31, 'DEMO-04', 2);
INSERT INTO public.feed VALUES (32, 'DEMO-04', 3);
INSERT INTO public.feed VALUES (33, 'DEMO-04', 4);
INSERT INTO public.feed VALUES (34, 'DEMO-04', 5);
INSERT INTO public.feed VALUES (35, 'DEMO-04', 6);
INSERT INTO public.feed VALUES (36, 'DEMO-04', 7);
INSERT INTO public.feed VALUES (37, 'DEMO-04', 8);
INSERT INTO public.feed VALUES (38, 'DEMO-05', 1);
INSERT INTO public.feed VALUES (39, 'DEMO-05', 2);
INSERT INTO public.feed VALUES (40, 'DEMO-05', 3);
INSERT INTO public.feed VALUES (41, 'DEMO-05', 4);
INSERT INTO public.feed VALUES (42, 'DEMO-05', 5);
INSERT INTO public.feed VALUES (43, 'DEMO-05', 6);
INSERT INTO public.feed VALUES (44, 'DEMO-05', 7);
INSERT INTO public.feed VALUES (45, 'DEMO-05', 8);
INSERT INTO public.feed VALUES (46, 'DEMO-06', 1);
INSERT INTO public.feed VALUES (47, 'DEMO-07', 1);
INSERT INTO public.feed VALUES (48, 'DEMO-07', 2);
INSERT INTO public.feed VALUES (49, 'DEMO-07', 3);
INSERT INTO public.feed VALUES (50, 'DEMO-07', 4);
INSERT INTO public.feed VALUES (51, 'DEMO-07', 5);
INSERT INTO public.feed VALUES (52, 'DEMO-07', 6);
INSERT INTO public.feed VALUES (53, 'DEMO-07', 7);
INSERT INTO public.feed VALUES (54, 'DEMO-07', 8);
INSERT INTO public.feed VALUES (55, 'DEMO-07', 9);
INSERT INTO public.feed VALUES (56, 'DEMO-08', 1);
INSERT INTO public.feed VALUES (57, 'DEMO-08', 2);
INSERT INTO public.feed VALUES (58, 'DEMO-08', 3);
INSERT INTO public.feed VALUES (59, 'DEMO-08', 4);
INSERT INTO public.feed VALUES (60, 'DEMO-08', 5);
INSERT INTO public.feed VALUES (61, 'DEMO-08', 6);
INSERT INTO public.feed VALUES (62, 'DEMO-08', 7);
INSERT INTO public.feed VALUES (63, 'DEMO-09', 1);
INSERT INTO public.feed VALUES (64, 'DEMO-09', 2);
INSERT INTO public.feed VALUES (65, 'DEMO-09', 3);
INSERT INTO public.feed VALUES (66, 'DEMO-09', 4);
INSERT INTO public.feed VALUES (67, 'DEMO-09', 5);
INSERT INTO public.feed VALUES (68, 'DEMO-09', 6);
INSERT INTO public.feed VALUES (69, 'DEMO-09', 7);
INSERT INTO public.feed VALUES (70, 'DEMO-10', 1);
INSERT INTO public.feed VALUES (71, 'DEMO-10', 2);
INSERT INTO public.feed VALUES (72, 'DEMO-10', 3);
INSERT INTO public.feed VALUES (73, 'DEMO-10', 4);
INSERT INTO public.feed VALUES (74, 'DEMO-10', 5);
INSERT INTO public.feed VALUES (75, 'DEMO-10', 6);
INSERT INTO public.feed VALUES (76, 'DEMO-10', 7);
INSERT INTO public.feed VALUES (77, 'DEMO-11', 1);
INSERT INTO public.feed VALUES (78, 'DEMO-11', 2);
INSERT INTO public.feed VALUES (79, 'DEMO-11', 3);
INSERT INTO public.feed VALUES (80, 'DEMO-11', 4);
INSERT INTO public.feed VALUES (81, 'DEMO-11', 5);
INSERT INTO public.feed VALUES (82, 'DEMO-11', 6);
INSERT INTO public.feed VALUES (83, 'DEMO-11', 7);
INSERT INTO public.feed VALUES (84, 'DEMO-11', 8);
INSERT INTO public.feed VALUES (85, 'DEMO-11', 9);
INSERT INTO public.feed VALUES (86, 'DEMO-11', 10);
INSERT INTO public.feed VALUES (87, 'DEMO-11', 11);
INSERT INTO public.feed VALUES (88, 'DEMO-12', 1);
INSERT INTO public.feed VALUES (89, 'DEMO-12', 2);
INSERT INTO public.feed VALUES (90, 'DEMO-12', 3);
INSERT INTO public.feed VALUES (91, 'DEMO-12', 4);
INSERT INTO public.feed VALUES (92, 'DEMO-12', 5);
INSERT INTO public.feed VALUES (93, 'DEMO-12', 6);
INSERT INTO public.feed VALUES (94, 'DEMO-12', 7);
INSERT INTO public.feed VALUES (95, 'DEMO-12', 8);
INSERT INTO public.feed VALUES (96, 'DEMO-12', 9);
INSERT INTO public.feed VALUES (97, 'DEMO-12', 10);
INSERT INTO public.feed VALUES (98, 'DEMO-12', 11);
INSERT INTO public.feed VALUES (99, 'DEMO-12', 12);
INSERT INTO public.feed VALUES (100, 'DEMO-12', 13);
INSERT INTO public.feed VALUES (101, 'DEMO-12', 14);
INSERT INTO public.feed VALUES (102, 'DEMO-13', 1);
INSERT INTO public.feed VALUES (103, 'DEMO-13', 2);
INSERT INTO public.feed VALUES (104, 'DEMO-13', 3);
INSERT INTO public.feed VALUES (105, 'DEMO-13', 4);
INSERT INTO public.feed VALUES (106, 'DEMO-13', 5);
INSERT INTO public.feed VALUES (107, 'DEMO-14', 1);
INSERT INTO public.feed VALUES (108, 'DEMO-14', 2);
INSERT INTO public.feed VALUES (109, 'DEMO-14', 3);
INSERT INTO public.feed VALUES (110, 'DEMO-14', 4);
INSERT INTO public.feed VALUES (111, 'DEMO-15', 1);
INSERT INTO public.feed VALUES (112, 'DEMO-15', 2);
INSERT INTO public.feed VALUES (113, 'DEMO-15', 3);
INSERT INTO public.feed VALUES (114, 'DEMO-15', 4);
INSERT INTO public.feed VALUES (115, 'DEMO-15', 5);
INSERT INTO public.feed VALUES (116, 'DEMO-15', 6);
INSERT INTO public.feed VALUES (117, 'DEMO-15', 7);
INSERT INTO public.feed VALUES (118, 'DEMO-15', 8);
INSERT INTO public.feed VALUES (119, 'DEMO-15', 9);
INSERT INTO public.feed VALUES (120, 'EVERY-1', 1);
INSERT INTO public.feed VALUES (121, 'EVERY-1', 2);
INSERT INTO public.feed VALUES (122, 'EVERY-1', 3);
INSERT INTO public.feed VALUES (123, 'EVERY-1', 4);
INSERT INTO public.feed VALUES (124, 'EVERY-1', 5);
INSERT INTO public.feed VALUES (125, 'EVERY-1', 6);
INSERT INTO public.feed VALUES (126, 'EVERY-1', 7);
INSERT INTO public.feed VALUES (127, 'EVERY-1', 8);
INSERT INTO public.feed VALUES (128, 'EVERY-1', 9);
INSERT INTO public.feed VALUES (129, 'EVERY-1', 10);
INSERT INTO public.feed VALUES (130, 'EVERY-1', 11);
INSERT INTO public.feed VALUES (131, 'EVERY-1', 12);
INSERT INTO public.feed VALUES (132, 'EVERY-1', 13);
INSERT INTO public.feed VALUES (133, 'EVERY-1', 14);
INSERT INTO public.feed VALUES (134, 'EVERY-1', 15);
INSERT INTO public.feed VALUES (135, 'EVERY-1', 16);
INSERT INTO public.feed VALUES (136, 'EVERY-1', 17);
INSERT INTO public.feed VALUES (137, 'EVERY-1', 18);
INSERT INTO public.feed VALUES (138, 'EVERY-1', 19);
INSERT INTO public.feed VALUES (139, 'EVERY-1', 20);
INSERT INTO public.feed VALUES (140, 'EVERY-1', 21);
INSERT INTO public.feed VALUES (141, 'EVERY-1', 22);
INSERT INTO public.feed VALUES (142, 'EVERY-1', 23);
INSERT INTO public.feed VALUES (143, 'EVERY-1', 24);
INSERT INTO public.feed VALUES (144, 'EVERY-1', 25);
INSERT INTO public.feed VALUES (145, 'EVERY-1', 26);
INSERT INTO public.feed VALUES (146, 'EVERY-1', 27);
INSERT INTO public.feed VALUES (147, 'EVERY-1', 28);
INSERT INTO public.feed VALUES (148, 'EVERY-1', 29);
INSERT INTO public.feed VALUES (149, 'EVERY-1', 30);
INSERT INTO public.feed VALUES (150, 'EVERY-1', 31);
INSERT INTO public.feed VALUES (151, 'EVERY-1', 32);
INSERT INTO public.feed VALUES (152, 'EVERY-1', 33);
INSERT INTO public.feed VALUES (153, 'EVERY-1', 34);
INSERT INTO public.feed VALUES (154, 'EVERY-1', 35);
INSERT INTO public.feed VALUES (155, 'EVERY-1', 36);
INSERT INTO public.feed VALUES (156, 'EVERY-1', 37);
INSERT INTO public.feed VALUES (157, 'EVERY-1', 38);
INSERT INTO public.feed VALUES (158, 'EVERY-1', 39);
INSERT INTO public.feed VALUES (159, 'EVERY-1', 40);
INSERT INTO public.feed VALUES (160, 'EVERY-1', 41);
INSERT INTO public.feed VALUES (161, 'EVERY-1', 42);
INSERT INTO public.feed VALUES (162, 'EVERY-1', 43);
INSERT INTO public.feed VALUES (163, 'EVERY-1', 44);
INSERT INTO public.feed VALUES (164, 'EVERY-1', 45);
INSERT INTO public.feed VALUES (165, 'EVERY-1', 46);
INSERT INTO public.feed VALUES (166, 'EVERY-1', 47);
INSERT INTO public.feed VALUES (167, 'DEMO-09', 8);
INSERT INTO public.feed VALUES (168, 'LAPSE-1', 1);
INSERT INTO public.feed VALUES (169, 'LAPSE-1', 2);
INSERT INTO public.feed VALUES (170, 'LAPSE-1', 3);
INSERT INTO public.feed VALUES (171, 'LAPSE-1', 4);
INSERT INTO public.feed VALUES (172, 'LAPSE-1', 5);
INSERT INTO public.feed VALUES (173, 'LAPSE-1', 6);
INSERT INTO public.feed VALUES (174, 'LAPSE-1', 7);
INSERT INTO public.feed VALUES (175, 'LAPSE-1', 8);
INSERT INTO public.feed VALUES (176, 'LAPSE-1', 9);
INSERT INTO public.feed VALUES (177, 'LAPSE-1', 10);
INSERT INTO public.feed VALUES (178, 'DIARY-1', 1);
INSERT INTO public.feed VALUES (179, 'DIARY-1', 2);
INSERT INTO public.feed VALUES (180, 'DIARY-1', 3);
INSERT INTO public.feed VALUES (181, 'DIARY-1', 4);
INSERT INTO public.feed VALUES (182, 'DIARY-1', 5);
INSERT INTO public.feed VALUES (183, 'DIARY-1', 6);
INSERT INTO public.feed VALUES (184, 'DIARY-1', 7);
INSERT INTO public.feed VALUES (185, 'DIARY-1', 8);
INSERT INTO public.feed VALUES (186, 'DIARY-1', 9);
INSERT INTO public.feed VALUES (187, 'DIARY-1', 10);
INSERT INTO public.feed VALUES (188, 'DIARY-1', 11);
INSERT INTO public.feed VALUES (189, 'INTAKE-1', 1);
INSERT INTO public.feed VALUES (190, 'INTAKE-1', 2);
INSERT INTO public.feed VALUES (191, 'INTAKE-1', 3);
INSERT INTO public.feed VALUES (192, 'INTAKE-1', 4);
INSERT INTO public.feed VALUES (193, 'INTAKE-1', 5);
INSERT INTO public.feed VALUES (194, 'INTAKE-1', 6);
INSERT INTO public.feed VALUES (195, 'POSTED-1', 1);
INSERT INTO public.feed VALUES (196, 'POSTED-1', 2);
INSERT INTO public.feed VALUES (197, 'POSTED-1', 3);
INSERT INTO public.feed VALUES (198, 'POSTED-1', 4);
INSERT INTO public.feed VALUES (199, 'POSTED-1', 5);
INSERT INTO public.feed VALUES (200, 'POSTED-1', 6);
INSERT INTO public.feed VALUES (201, 'POSTED-1', 7);
INSERT INTO public.feed VALUES (202, 'POSTED-1', 8);
INSERT INTO public.feed VALUES (203, 'POSTED-1', 9);
INSERT INTO public.feed VALUES (204, 'POSTED-1', 10);
INSERT INTO public.feed VALUES (205, 'POSTED-1', 11);
INSERT INTO public.feed VALUES (206, 'POSTED-1', 12);
INSERT INTO public.handoffs VALUES ('EVERY-1-P2', 'withheld', NULL, NULL, false, '2026-12-20 05:21:40.5981+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P1", "released_on": "2026-12-19", "policy_number": "P-4107"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P2", "released_on": "2026-12-19", "policy_number": "P-4107"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-02-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "claim_id": "DEMO-02", "payment_id": "DEMO-02-P1", "released_on": "2026-12-19", "policy_number": "P-4114"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-03-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "claim_id": "DEMO-03", "payment_id": "DEMO-03-P1", "released_on": "2026-12-19", "policy_number": "P-4121"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-04-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "claim_id": "DEMO-04", "payment_id": "DEMO-04-P1", "released_on": "2026-12-19", "policy_number": "P-4128"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-05-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "claim_id": "DEMO-05", "payment_id": "DEMO-05-P1", "released_on": "2026-12-19", "policy_number": "P-4135"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P1", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P2', 'register', 1, '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P2", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-08-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "claim_id": "DEMO-08", "payment_id": "DEMO-08-P1", "released_on": "2026-12-20", "policy_number": "P-4156"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-09-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "claim_id": "DEMO-09", "payment_id": "DEMO-09-P1", "released_on": "2026-12-20", "policy_number": "P-4163"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-10-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "claim_id": "DEMO-10", "payment_id": "DEMO-10-P1", "released_on": "2026-12-19", "policy_number": "P-4170"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P1", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P2", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DEMO-15-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "claim_id": "DEMO-15", "payment_id": "DEMO-15-P1", "released_on": "2026-12-19", "policy_number": "P-4205"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('DIARY-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "DIARY-1", "payment_id": "DIARY-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P3', 'register', 1, '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P3", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P4', 'register', 1, '{"kind": "interest", "split": {}, "amount": "271.73", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P4", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('INTAKE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "INTAKE-1", "payment_id": "INTAKE-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('LAPSE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "LAPSE-1", "payment_id": "LAPSE-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:48.810843+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P1', 'url', NULL, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:49.012286+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P2', 'url', NULL, '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P2", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:21:50.090787+00');
INSERT INTO public.inbox OVERRIDING SYSTEM VALUE VALUES (1, 'import', 'INTAKE-1 69202d6ebe4aa2c78889b9ba', 'INTAKE-1', true, '{"claim_id":"INTAKE-1","policy":{"number":"P-1","form":"TX-FRC","insured":"Sample Insured","limits":{"A":"300000.00","B":"30000.00","C":"150000.00"},"deductible":"1000.00","structures":[{"id":"house","coverage":"A","kind":"residence","functional_replacement_cost":"300000.00","below_grade_cost":"0.00","permanent_foundation_and_roof":true}]},"loss":{"occurred_on":"2026-11-04","reported_on":"2026-11-06","peril":"fire"},"commands":[{"type":"record_estimate","items":[{"id":"1","structure":"house","kind":"building","replacement_cost":"20000.00","functional_cost":"20000.00","actual_cash_value":"12000.00"}]}]}', true, 'a supervisor', 'supervisor', 'applied', NULL, 6, NULL, false, '2026-12-20 05:21:48.607817+00', '2026-12-20 05:21:48.607817+00', '2026-12-20 05:22:08.742222+00');
INSERT INTO public.migrations VALUES (1, '2026-12-20 05:21:36.932653+00');
INSERT INTO public.migrations VALUES (2, '2026-12-20 05:21:36.932653+00');
INSERT INTO public.migrations VALUES (3, '2026-12-20 05:21:36.932653+00');
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P1', 'acv_advance', 6800.00, 'released', '2026-12-19', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6800.00"}', NULL, NULL, true, '2026-12-20 05:21:38.125641+00');
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P2', 'holdback', 6700.00, 'released', '2026-12-19', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6700.00"}', NULL, NULL, true, '2026-12-20 05:21:38.163798+00');
INSERT INTO public.payments VALUES ('DEMO-02', 'DEMO-02-P1', 'acv_advance', 16800.00, 'released', '2026-12-19', '{"Ben Placeholder","Example Mortgage Co."}', '{"A": "14900.00", "B": "1900.00"}', NULL, NULL, true, '2026-12-20 05:21:38.324319+00');
INSERT INTO public.payments VALUES ('DEMO-03', 'DEMO-03-P1', 'acv_advance', 23000.00, 'released', '2026-12-19', '{"Cora Example"}', '{"A": "23000.00"}', NULL, NULL, true, '2026-12-20 05:21:38.47108+00');
INSERT INTO public.payments VALUES ('DEMO-04', 'DEMO-04-P1', 'acv_advance', 14500.00, 'released', '2026-12-19', '{"Dev Specimen"}', '{"A": "14500.00"}', NULL, NULL, true, '2026-12-20 05:21:38.664759+00');
INSERT INTO public.payments VALUES ('DEMO-05', 'DEMO-05-P1', 'acv_advance', 11800.00, 'released', '2026-12-19', '{"Elle Testcase"}', '{"A": "11800.00"}', NULL, NULL, true, '2026-12-20 05:21:38.842267+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P1', 'acv_advance', 14400.00, 'released', '2026-12-20', '{"Gia Sample","Example Mortgage Co."}', '{"A": "14400.00"}', NULL, NULL, true, '2026-12-20 05:21:39.002285+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P2', 'acv_advance', 2050.00, 'released', '2026-12-20', '{"Gia Sample"}', '{"C": "2050.00"}', NULL, NULL, true, '2026-12-20 05:21:39.002285+00');
INSERT INTO public.payments VALUES ('DEMO-08', 'DEMO-08-P1', 'acv_advance', 13200.00, 'released', '2026-12-20', '{"Hal Placeholder"}', '{"A": "13200.00"}', NULL, NULL, true, '2026-12-20 05:21:39.161264+00');
INSERT INTO public.payments VALUES ('DEMO-09', 'DEMO-09-P1', 'acv_advance', 5500.00, 'released', '2026-12-20', '{"Ida Example"}', '{"A": "5500.00"}', NULL, NULL, true, '2026-12-20 05:21:39.304273+00');
INSERT INTO public.payments VALUES ('DEMO-10', 'DEMO-10-P1', 'acv_advance', 8300.00, 'released', '2026-12-19', '{"Jo Specimen"}', '{"A": "8300.00"}', NULL, NULL, true, '2026-12-20 05:21:39.443423+00');
INSERT INTO public.payments VALUES ('DEMO-11', 'DEMO-11-P1', 'acv_advance', 179000.00, 'awaiting_approval', '2026-12-19', '{"Sample Family Trust","Example Mortgage Co."}', '{"A": "179000.00"}', NULL, NULL, false, '2026-12-20 05:21:39.710995+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P1', 'acv_advance', 9400.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "9400.00"}', NULL, NULL, true, '2026-12-20 05:21:39.899032+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P2', 'holdback', 4800.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "4800.00"}', NULL, NULL, true, '2026-12-20 05:21:39.978546+00');
INSERT INTO public.payments VALUES ('DEMO-15', 'DEMO-15-P1', 'acv_advance', 12000.00, 'released', '2026-12-19', '{"Nia Specimen"}', '{"A": "12000.00"}', NULL, NULL, true, '2026-12-20 05:21:40.340634+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P1', 'acv_advance', 59000.00, 'cancelled', '2026-12-19', '{"Sample Insured"}', '{"A": "59000.00"}', NULL, NULL, false, '2026-12-20 05:21:40.415397+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P2', 'acv_advance', 29000.00, 'voided', '2026-12-19', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, 'Invented.', false, '2026-12-20 05:21:40.522053+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P3', 'acv_advance', 29000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, NULL, true, '2026-12-20 05:21:40.62019+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P4', 'interest', 271.73, 'released', '2026-12-19', '{"Sample Insured"}', '{}', NULL, NULL, true, '2026-12-20 05:21:40.898432+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-prior36', 'prior', 100.00, 'prior', '2026-12-19', '{}', '{}', 'Invented', NULL, false, '2026-12-20 05:21:40.96766+00');
INSERT INTO public.payments VALUES ('LAPSE-1', 'LAPSE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:21:41.384341+00');
INSERT INTO public.payments VALUES ('DIARY-1', 'DIARY-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:21:44.503685+00');
INSERT INTO public.payments VALUES ('INTAKE-1', 'INTAKE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:21:48.752776+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P1', 'acv_advance', 11000.00, 'issued', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, false, '2026-12-20 05:21:48.940649+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P2', 'holdback', 8000.00, 'issued', '2026-12-19', '{"Sample Insured"}', '{"A": "8000.00"}', NULL, NULL, false, '2026-12-20 05:21:49.02355+00');
INSERT INTO public.requests VALUES ('made:07fe7717-e15e-4f4a-bb45-31e4d7ec74cb', '2beaf3c98e5e34bedab1ba3811f8c7ede37edc301756d9c7d82afba6047a9935', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:81271c95-1f55-488c-a55f-c4d0a25e34df', '4f9376eeb3478b45738eb89fd68d0011471ade9c7e8bc2d82a1101307a547e94', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:6204e6e4-fe07-4c69-b00c-125488d13071', 'fff009817f68876b5f0f0dee5bd7ea867b4e594ab90fcbb9c3573a9f910e6a6a', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5e9f4eab-5119-46aa-b900-dd7f509a82cb', 'aeaf157881b080a1ffb9a31ca794e30c6e68352e0b1e33a768507db9a551fbae', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:af93614a-d4a3-4db1-a95b-0d14fb6516d1', 'c6d82ccb9af0cdb2087bdedecac6af2231e7ea0b680a65e981af0bc7d97a2af1', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:691e3152-7f40-4714-9c16-a973afa8216f', '3946008b1bf25585af89f92c7f6090f5a2c8d008b6d33abb6b58d76532a4e277', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:35d50dde-53e5-415f-b822-ba8f891ba5c7', '1f80751fc0c1dbbadfbb656db63ce5af53fd66c4ff2b826c24d0d570201d079f', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:50a94a74-d3d5-421c-b8f8-f46d336ded74', 'f62e61894b388faae9bd2f88722484f8fc975589b5be7642ad56698fd68673f7', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:45709f80-3869-4397-9feb-6db00160e8bf', '23661807a04142703ef318f3e22b20bfa7a61a635591b4d3f165748e210cdf9b', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:e2e78a74-6090-4709-931c-5705b07154a9', '612fe16e586e8a688c67c2855f61471916d026ee6c759f56cf98ae942f350b51', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2de1a990-d832-4678-8759-96a737c72a5b', '4b79e00b799b90fedaa2e4342e12b115d1dd3638d61627e25e43fea5c78623dc', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4220c80c-5507-4519-8bf8-26c83a58acb6', '9b408203492150e676c3fd7f02aa49a4061b4297b84a0967db7c7749765c983c', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:cd48c74c-2f74-4340-b0e4-ab98864d1165', 'fe4e894b250f40695f5cc14161d685f6bf29f54bf10447a6b56181e00a0126d7', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0830edf6-1259-4b0b-a15e-ae61e65515ed', '0596c41c1ca1b1e6dc6d4c6f9ba4bbd70386ed08fd5fe2542afa65e8ad84ad2f', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:f7f570db-a740-4291-aad6-8397297451c0', '60422f877e103ecb6e4359a38711a22524d51af1d7dbcc4cdd3396f88f7eb5e9', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:feb9ce74-6a84-48b5-84e2-257c538e93c9', 'c7da9d0b89ceb022d4e8ef78cb9e02bf9b9cddd74178160edc71da3fb3c5f8c8', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:79f2f1df-2a9b-42a4-ae5e-d59c204c9f4f', 'b1302932aabc81075dfc8309be7a9ff55eb9506501e02f865472feb31234aaca', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4abe84be-c06d-4275-9747-3c9e95330dc2', 'ccaf3140d352335168685d4f2fe7c86f505defbf02da4661aa04bdc6cdf9a644', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:126ff0ae-5905-468f-9c52-488d13270567', 'ca234fd7fc675162633e7eb7fcffc16295961e010cb63fc2e77214e5a5c0dbdd', '{"version":1,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:1c5cb079-6fd0-4e77-a31e-1309edeb643e', 'f69ec684e78a9180f52e3bf05b54ab26b4c5fff95eb5d34b52acd4ff2e09abb0', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:fdec001d-8270-4e6e-a303-6af9f422ee2f', 'b5a361449388deb3677b893088c5685ff2dbf575b3eefbbb7b22943d2f74d552', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:ba78b97a-bee2-4ba6-ac0b-3810352136d9', '4768c08ca3295af7c5061e34c6de6cd38a2e2ba4e5222440f5f4457a927de6c2', '{"version":9,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:b3aace04-4b95-446b-b1ce-95a249f557df', '1d359db3b97b1afa8c6a1c461e251fd9f9f427455f9ae096f91273b94a7ccdeb', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:ae95456e-64c3-4e26-8701-1027cbefc775', '1483c845838fe835b8c91d03f4c85c64e5ac2dca6fe03b7c0f047e5317d61bd6', '{"version":6,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:78a345a3-f442-4be2-95ed-58b97285d849', '2b9007e35b7407ae2e81fe9aeb6a3ebde552151233fae210873587454ba788b3', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:aa6bc675-6295-4e94-a493-2ad971f9bcc1', '1a1cccf8de5d9e23a1c22a67dda44d737884240400c0433791b62b19d220811d', '{"version":1,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:1412a074-7e7d-4f8a-88a4-206e1d279e25', '3f2c62ac46d6021c6c35f90aec809bf1ce5752017088892bc376b1f4e791acfd', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:284767a7-7677-43bb-bb96-40d2ff666b0d', 'df8f832f527a8af912f973b6a2322325bc609b39631a786ea14daec3fc51804f', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:6650f492-3b29-46d6-8d73-cfdce59143dc', '4064e521af026aea14b6bf4539876d3cb458dad7042f5d8eaaf68bf738f16b5f', '{"version":1,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:18d319ef-821a-4df7-9e56-fe5f84a73951', '3f599cb8bb1ab7a048a3911d62d4a78e35147b1cf845b43206a60007e19d619d', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c651d493-3980-457e-a94c-bde1b699f550', '79af722c2ad2c021d2e5e304582cf8ff88820d1e4915451fb44769fc1ad17bd6', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ae79ecdf-fd8d-4051-b410-4383271663cc', 'bada22d2408b807784bc2fc50800795767f8d6340319972b23d05094cfba02b0', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d4384bb4-997e-47ce-aabe-6f688599f2ca', 'fdc340e0657f766fbb531d51cfd81fc4cdff45992dba2c8c7ce63f725479bfb1', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3baf41a2-6dfd-4a98-adbe-fb6639803ce9', '0c1673f6393be53a408b3cc4bde36b564ab09ac493f3a50a54b43ec2ae7e6a8f', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ad3f6b6f-6d5f-4a5f-8728-2a4de374cd7e', 'd9438d440b77101f7a77edcd3e3de8f1dab3c89c27396ae8e5c4e404cd56bb82', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:6939b868-eed7-4989-befb-06d2da77b348', '47940348e2c57473cf5c701e3e1f013103c34d91261a2b4397b7e89735ceffba', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:8fb7d761-31ed-4f61-9fa5-7760e00b2bef', 'eee8ad6940ccee6a473c643dd03a1cd8d388e2c91223ea71dd524b01914ab483', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:de7524ee-a743-473e-9de7-8b9fa17989d9', 'da187ec706074a7959ef7f355ae7b7efbfd4b7d7d66e534c159b30b9c3d38479', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c918088d-e8d8-41df-ad95-cbf5b8484f9b', 'f0cd34656e3d2a5cda9fb22754436663edd0558d3205be3f9d13c911dd5a8067', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:da3feb6e-2469-439c-91c9-b400a8e69224', '6aaaa2bcaadb433454331c287780354475a8ceaa04300ff09880d45e67b8e705', '{"version":9,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:7d694aac-5887-48b9-8477-a62d0274343b', '35158b97f75ddee7b4da44969707fc7a946bcbdad1d471c465a8e4b5ee4091ff', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:1adae39f-7319-46ec-b609-e6c0dfcf74e3', '931c4d33fa06bffa2015c2871432579d62a4f00ef7a808f4f9b5a20d20de7b94', '{"version":14,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ecb9f4bf-242e-4fe1-a073-7bb0c3ff8e2a', '1b92cbe5448e13b01f92f50137d20bf5b5e9e8fd69a9eed3de0c646cf6ea0c61', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ed1ff976-c2fe-42eb-a0e2-e205abcd028a', 'd9c4376d4f23023db83ef40248fa4a59b3e166487d724e487ee0e64e30220241', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4d5fed3a-33f5-4c9b-bb47-d285b2560107', '15ceffffd023379256dc2040e6c3fd2bf8aec231e6a98417367ded8c82809f4f', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3079313f-4bd8-4179-82bc-74249fe37a4c', '56801a71f5586e1492838d8cc1fc2ee4f3e9d4d31498c936871ef47f2886d3c7', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:02ef763e-7868-474f-b5a1-a7fa018889a5', 'b32980dc5ef78063fb4bc038e18de54fd0a1499c893f074398336c2a00832705', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:eeb7bfb0-cef6-4484-a5f4-7bcc5e7c327f', '5238a7d59635b4820b4802e0bad78bf040573e0c533d5d64c5b388771cab62cf', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:f329a5dc-94eb-4871-a1d9-f8f10d14434e', '2a7300a002493a0f1af1002cd02e4dad8dc7d6fe020a696ef733a906bb3b4e09', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5663333b-0c66-41a9-9435-a144c182df1f', 'bd93e856098e91558dd1ab165da73c3499166f5770d6867ee844767787763cd8', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:402bc467-f6ce-4e77-acd4-690df0f3abfc', '649d73b0e4a906fa48c72474ac6fe019c959a47e140ff6661aa6102bab504df1', '{"version":9,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0564d3ec-3468-40e9-a265-18034c1a7d93', '0c5dc1dec1af89639294015932f079a2e0e5ac9c28ffcba50177f810533c4cf8', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:53d0b94d-9d5c-4764-9454-8b542577b698', 'c477a67a4b0dd1aa6ed4e92883049481166f5b71a3940926461596d26835fb6d', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:868f2652-1c66-41a8-a156-9c2ca095c776', '506c3258146fd0f16a6d3ddfa1f56b2ce821038c40477384834cf77e41687d08', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4a58d5f6-b99b-49fb-b125-ff806a19f31b', '6bca22fa90b283efe6b1263a3dc50b89e471c060435f654b4265ba5008ead0fc', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:bc24c832-0fd6-4ae1-8d24-b740f008708b', '4da9e1549da20b91d82c9200893d91259a1e2ecee671744b54402698fd19493a', '{"version":14,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2e6d76ad-7501-4da9-9313-e1a2c2ddf655', 'a0011bc3ec1d0825a315f5008bdd7d1c84666d1d6d30e4f2be9b913fafd6756d', '{"version":16,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:fb80d815-a99d-43d4-94c9-fd3bfd42387e', '72222f295e67fcbd424b97bc6f34100ac31a342c85caa379c612380cbe159e92', '{"version":17,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5943bf14-9689-455a-8a9e-0bff3cb66869', 'a0871d0ca2d9414f4dc10abde2a80647bc308d0267b55cb11cad30978e2b17eb', '{"version":20,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3902d851-da74-4667-9385-ddf473c6e881', '6cdc26aac62c0e7e7d5c43b3978beb2b53d4719a4d604dfcec12394924f61363', '{"version":35,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:97334035-c5a1-4246-961f-62fcc87b7b8c', 'db24b9ea7c44ea336f457b7606b4ff626459e003abdd19913c3ad5f885bd7fc8', '{"version":36,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:bb8dcd55-9e41-40a8-a0a6-3724a23e2b06', '40ac1f9e3d7664ce1d5a46978cf64fe4f70adc1a21f5c382ee732ac1e8952eff', '{"version":37,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:49254b16-bf9f-4c89-96e3-87011dcfcf76', '48cdfce98a94e1f38d63cabf417a83cff753326f6a75b452f0f74c048aa94370', '{"version":38,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:beb4c90f-ee63-4f5d-981f-e0ea78e4dc5f', 'f1d824c542f08e1f7daa902cba9d24a08ad4306f174b5d32e71b5bb52026812a', '{"version":39,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0effc419-dcc2-4f28-a6d6-02bbb02c9e0c', 'ceeda51cdb0c4c756a2c8d66bba37deea201470f2169d2fa6c943b4501eb6d29', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:4a73c9cf-445f-469f-8c99-10be95a31fce', '30918c0c45e3a0fd42f7c435fbed568a93f25bd932cc9cd4592390fe262000bd', '{"version":6,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:1504ab19-549d-497c-a17c-b7ce2cdce772', 'b752503c9f7ed4a06c3f5c52661c957b38a4e3a7c8981597b3e435091e756e6e', '{"version":22,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:673542de-c6b6-4b9b-ad7e-1315152526a0', '2b71d3361db7a018a79d9feeb2ff1d49d2802f9f8e84d0b74012fb8dd693dec1', '{"version":24,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d886c262-5ac4-4755-bd7d-e73c767f902c', '417c5509fdcb92d88f36eb24ac72cf1ff140acf9fa77430957572451ce4d8781', '{"version":27,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:28d73f13-abf2-492a-89c1-9694deb212e1', '023a705bf215e0282e8ecbd4b171eae16d1fa5d55850c8204487698704ab0fec', '{"version":28,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:35f46702-d7bc-4af3-ab52-54d3e9531eb3', '9ccdd080cbf0bdb62384d257efb5dd27db2af90d58f1c226b01eae149b63bac1', '{"version":29,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c55761ce-83fe-494f-90b6-8f3d7b5844f9', '0e7fbf2f3470a72a82879d633c3a96708b84bd8d3394d10370ca1b696dc11f3b', '{"version":30,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a069cdd1-a89a-4c1c-ace6-52fb549060e0', '01ed3eccfa4be2be8a6a94b051de51999421abf1e7d327dc82c29e53e325ae6d', '{"version":31,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3bfd63bf-fcfc-4936-a61e-3573236a2a07', '04499a2860e7748c613a8fd0eb425364360d03c7bd059cd830dba2aedff9d623', '{"version":34,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2062dfd6-9c54-4796-998a-0ed5cb43389b', '0df1db601a2e3ac1f9d0405d524ae3e1c059394e242d81ba1ef4f2daffbfd6ce', '{"version":40,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:938cc504-d3d5-492e-b36d-6e22770563b0', '9a07e5e57497cd5702e7ae521a591492b95d8753d90a047618945b472f51a604', '{"version":41,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:39ed6bd0-49fe-4541-babd-e394400269da', '728240d2318ef2543dd80acd8f2b598e507ee822fa026224f21814d207d6df3b', '{"version":43,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:78b69a72-63b7-44ce-8b51-56b986d7a23d', '1ee4d65bdce1173ca7a33e908ebdf31b2a072f8379fbbe0cca2da6dd38e6142f', '{"version":45,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a816d743-8962-4a8e-ba36-2af5d47d0fd7', '13588e953f8619a9760abf9f769fa2ab969b778aca0c0dfa887ec1db680d592c', '{"version":46,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0f347032-ad66-4eb1-b00d-11b8fd1481cc', '23a547f3746124698a917055ea557d60f5b8bd63f382905312594e2ab158c238', '{"version":47,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a89d8a9e-6371-4f38-82c0-5cbb5395778e', 'e05ac5e013015d17486e265b6301fde9f1560631628da58221b9fd211bb60234', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ef0fb113-6b76-48df-94df-a32d18458cf4', '5436c20658e0a1c4d8aaba55b89d337c465163726208b6c0f289be613003e7a6', '{"version":6,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:7fc40241-eaae-4f57-90c7-54d6fdf4cfb0', '1b396990e93685c339fcbd51cbca6d2c05be8e8b1624838b6669ad1b941d80fc', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.tallies VALUES ('task', 'diary', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'holdback_lapsed', 2, 22800.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-03', 1, 2400.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'holdback_lapsed', 2, 0.00, true);
INSERT INTO public.tallies VALUES ('task', 'overpayment', 2, 1950.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-06-15', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('paid', 'repair_declined', 1, 5500.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_payment', 1, 91000.00, true);
INSERT INTO public.tallies VALUES ('paid', 'denied', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insurer', '2027-01-04', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_proof', 1, 14500.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-07-07', 1, 40000.00, true);
INSERT INTO public.tallies VALUES ('task', 'missing_documents', 1, 0, true);
INSERT INTO public.tallies VALUES ('task', 'interest', 1, 0, true);
INSERT INTO public.tallies VALUES ('task', 'extension_request', 1, 0, true);
INSERT INTO public.tallies VALUES ('insured', '2027-03-11', 1, 5000.00, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_payment', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-01-08', 2, 57600.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'denied', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-30', 1, 6000.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'repair_declined', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'withdrawn', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-04-08', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_proof', 1, 7600.00, true);
INSERT INTO public.tallies VALUES ('paid', 'withdrawn', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('task', 'approval', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_estimate', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'settled', 2, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-04-20', 1, 41000.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_estimate', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2026-12-24', 1, 10500.00, true);
INSERT INTO public.tallies VALUES ('paid', 'repair_contracted', 1, 16450.00, true);
INSERT INTO public.tallies VALUES ('paid', 'settled', 2, 27700.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'repair_contracted', 1, 7600.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-05', 1, 8000.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_repair', 8, 87500.00, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_repair', 8, 124350.00, true);
INSERT INTO public.tallies VALUES ('task', 'missed_duty', 4, 0, true);
INSERT INTO public.tallies VALUES ('task', 'missed_duty', 1, 0, false);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_repair', 1, 8000.00, false);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_repair', 1, 11000.00, false);
INSERT INTO public.tallies VALUES ('insured', '2027-05-05', 1, 8000.00, false);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_repair', -1, -8000.00, false);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_repair', -1, -11000.00, false);
INSERT INTO public.tallies VALUES ('paid', 'settled', 1, 19000.00, false);
INSERT INTO public.tallies VALUES ('holdback', 'settled', 1, 0.00, false);
INSERT INTO public.tallies VALUES ('insured', '2027-05-05', -1, -8000.00, false);
INSERT INTO public.tallies VALUES ('insured', '2026-12-24', -1, -10500.00, false);
INSERT INTO public.tallies VALUES ('insured', '2026-12-24', 1, 10500.00, false);
INSERT INTO public.tallies VALUES ('insured', '2026-12-24', -1, -10500.00, false);
INSERT INTO public.tallies VALUES ('insured', '2026-12-24', 1, 10500.00, false);
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, 'Invented', 'viewer', '\xf43bb2ceb2898f1d692da960b67142831ebee0511ef5caa89e0898320b5112ed', '2026-12-20 05:21:48.805353+00', NULL);
SELECT pg_catalog.setval('public.documents_id_seq', 1, true);
SELECT pg_catalog.setval('public.inbox_number_seq', 1, true);
SELECT pg_catalog.setval('public.outbox_number_seq', 206, true);
SELECT pg_catalog.setval('public.tokens_id_seq', 1, true);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (claim_id);
ALTER TABLE ONLY public.deadlines
    ADD CONSTRAINT deadlines_pkey PRIMARY KEY (claim_id, party, name, subject);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (webhook, claim_id);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_claim_id_completion_kind_sha256_key UNIQUE (claim_id, completion, kind, sha256);
ALTER TABLE ONLY public.documents
    ADD CONSTRAINT documents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (claim_id, version);
ALTER TABLE ONLY public.feed
    ADD CONSTRAINT feed_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.handoffs
    ADD CONSTRAINT handoffs_pkey PRIMARY KEY (payment_id);
ALTER TABLE ONLY public.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.inbox
    ADD CONSTRAINT inbox_source_id_key UNIQUE (source, id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.parcels
    ADD CONSTRAINT parcels_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (name);
CREATE INDEX claims_by_alarm ON public.claims USING btree (alarm_at) WHERE (alarm_at IS NOT NULL);
CREATE INDEX claims_by_deadline ON public.claims USING btree (COALESCE(next_due_on, '9999-12-31'::date), claim_id);
CREATE INDEX claims_by_holdback ON public.claims USING btree (holdback, claim_id);
CREATE INDEX claims_by_insured ON public.claims USING btree (lower(insured), claim_id);
CREATE INDEX claims_by_loss ON public.claims USING btree (occurred_on, claim_id);
CREATE INDEX claims_by_paid ON public.claims USING btree (paid, claim_id);
CREATE INDEX claims_by_stage ON public.claims USING btree (stage, claim_id);
CREATE INDEX claims_by_words ON public.claims USING gin (words);
CREATE INDEX claims_with_tasks ON public.claims USING btree (claim_id) WHERE (cardinality(tasks) > 0);
CREATE INDEX deadlines_by_day ON public.deadlines USING btree (party, status, due_on, claim_id, name, subject);
CREATE INDEX deliveries_queue ON public.deliveries USING btree (webhook, available_at);
CREATE UNIQUE INDEX events_payment_once ON public.events USING btree (((data ->> 'payment'::text)), type) WHERE (type = ANY (ARRAY['payment_created'::text, 'payment_released'::text]));
CREATE INDEX handoffs_by_batch ON public.handoffs USING btree (batch, payment_id);
CREATE INDEX inbox_by_claim ON public.inbox USING btree (claim_id, number) WHERE (status = 'waiting'::text);
CREATE INDEX inbox_queue ON public.inbox USING btree (available_at, number) WHERE (status = 'waiting'::text);
CREATE INDEX inbox_refused ON public.inbox USING btree (received_at) WHERE (status = 'refused'::text);
CREATE INDEX payments_by_claim ON public.payments USING btree (claim_id);
CREATE INDEX payments_by_status ON public.payments USING btree (status, id);
CREATE INDEX payments_to_send ON public.payments USING btree (day) WHERE to_send;
CREATE TRIGGER documents_are_immutable BEFORE DELETE OR UPDATE OR TRUNCATE ON public.documents FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER events_are_immutable BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE ON public.claims FOR EACH ROW EXECUTE FUNCTION public.tally();
CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE ON public.deadlines FOR EACH ROW EXECUTE FUNCTION public.tally();
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_webhook_fkey FOREIGN KEY (webhook) REFERENCES public.webhooks(name);
ALTER TABLE ONLY public.handoffs
    ADD CONSTRAINT handoffs_batch_fkey FOREIGN KEY (batch) REFERENCES public.batches(number);
ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_token_id_fkey FOREIGN KEY (token_id) REFERENCES public.tokens(id);
