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
INSERT INTO public.batches VALUES (1, 'a supervisor', '2026-12-20 05:58:39.037104+00');
INSERT INTO public.claims VALUES ('DEMO-01', 11, '2026-12-19', 'settled', 'TX-FRC', 'TX', 'P-4107', 'Ana Sample', 'hail', '2026-08-21', '2026-08-23', 13500.00, 0.00, 13500.00, 0.00, 0.00, NULL, '{}', '''01'' ''4107'' ''ana'' ''demo'' ''p'' ''sample''', NULL, '2026-12-20 05:58:27.98074+00');
INSERT INTO public.claims VALUES ('DEMO-03', 10, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4121', 'Cora Example', 'windstorm', '2026-06-02', '2026-06-04', 23000.00, 6000.00, 23000.00, 0.00, 6000.00, '2027-05-30', '{}', '''03'' ''4121'' ''cora'' ''demo'' ''example'' ''p''', '2027-04-30 05:00:00+00', '2026-12-20 05:58:28.343561+00');
INSERT INTO public.claims VALUES ('DEMO-04', 8, '2026-12-19', 'awaiting_proof', 'TX-FRC', 'TX', 'P-4128', 'Dev Specimen', 'fire', '2026-09-15', '2026-09-17', 14500.00, 7600.00, 14500.00, 0.00, 7600.00, NULL, '{missing_documents}', '''04'' ''4128'' ''demo'' ''dev'' ''p'' ''specimen''', '2027-01-18 06:00:00+00', '2026-12-20 05:58:28.571442+00');
INSERT INTO public.claims VALUES ('DEMO-05', 8, '2026-12-19', 'holdback_lapsed', 'TX-FRC', 'TX', 'P-4135', 'Elle Testcase', 'hail', '2026-05-03', '2026-05-05', 11800.00, 0.00, 11800.00, 0.00, 0.00, NULL, '{}', '''05'' ''4135'' ''demo'' ''elle'' ''p'' ''testcase''', NULL, '2026-12-20 05:58:28.739949+00');
INSERT INTO public.claims VALUES ('DEMO-06', 1, '2026-12-19', 'awaiting_estimate', 'TX-FRC', 'TX', 'P-4142', 'Finn Mockup', 'hail', '2026-12-15', '2026-12-17', 0.00, 0.00, 0.00, 0.00, 0.00, '2027-06-15', '{}', '''06'' ''4142'' ''demo'' ''finn'' ''mockup'' ''p''', '2026-12-28 06:00:00+00', '2026-12-20 05:58:28.792234+00');
INSERT INTO public.claims VALUES ('DEMO-07', 9, '2026-12-20', 'repair_contracted', 'HO-4857', 'OH', 'P-4149', 'Gia Sample', 'fire', '2026-07-22', '2026-07-24', 16450.00, 7600.00, 16450.00, 0.00, 7600.00, NULL, '{}', '''07'' ''4149'' ''demo'' ''gia'' ''p'' ''sample''', '2027-01-19 05:00:00+00', '2026-12-20 05:58:28.962609+00');
INSERT INTO public.claims VALUES ('DEMO-08', 7, '2026-12-20', 'awaiting_repair', 'HO-4857', 'PA', 'P-4156', 'Hal Placeholder', 'water', '2026-07-12', '2026-07-14', 13200.00, 7600.00, 13200.00, 0.00, 7600.00, '2027-01-08', '{extension_request}', '''08'' ''4156'' ''demo'' ''hal'' ''p'' ''placeholder''', '2027-01-01 05:00:00+00', '2026-12-20 05:58:29.125137+00');
INSERT INTO public.claims VALUES ('DEMO-10', 7, '2026-12-19', 'awaiting_repair', 'HO-4857', 'IL', 'P-4170', 'Jo Specimen', 'smoke', '2026-11-04', '2026-11-06', 6400.00, 2400.00, 8300.00, 1900.00, 500.00, '2027-05-03', '{overpayment}', '''10'' ''4170'' ''demo'' ''jo'' ''p'' ''specimen''', '2027-04-03 05:00:00+00', '2026-12-20 05:58:29.494647+00');
INSERT INTO public.claims VALUES ('DEMO-11', 11, '2026-12-19', 'awaiting_payment', 'M0867DW', 'WA', 'P-4177', 'Sample Family Trust', 'fire', '2026-10-22', '2026-10-24', 179000.00, 91000.00, 0.00, 0.00, 270000.00, '2027-01-08', '{approval}', '''11'' ''4177'' ''demo'' ''family'' ''p'' ''sample'' ''trust''', '2027-01-01 08:00:00+00', '2026-12-20 05:58:29.760369+00');
INSERT INTO public.claims VALUES ('DEMO-12', 14, '2026-12-19', 'settled', 'M0867DW', 'WA', 'P-4184', 'Kit Testcase', 'falling_object', '2026-08-01', '2026-08-03', 14200.00, 0.00, 14200.00, 0.00, 0.00, NULL, '{}', '''12'' ''4184'' ''demo'' ''kit'' ''p'' ''testcase''', NULL, '2026-12-20 05:58:30.082087+00');
INSERT INTO public.claims VALUES ('DEMO-13', 5, '2026-12-19', 'denied', 'M0867DW', 'WA', 'P-4191', 'Lou Mockup', 'water', '2026-11-16', '2026-11-18', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''13'' ''4191'' ''demo'' ''lou'' ''mockup'' ''p''', NULL, '2026-12-20 05:58:30.227421+00');
INSERT INTO public.claims VALUES ('DEMO-14', 4, '2026-12-19', 'withdrawn', 'M0867DW', 'WA', 'P-4198', 'Max Example', 'vandalism', '2026-11-23', '2026-11-25', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''14'' ''4198'' ''demo'' ''example'' ''max'' ''p''', NULL, '2026-12-20 05:58:30.371987+00');
INSERT INTO public.claims VALUES ('DEMO-15', 9, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4205', 'Nia Specimen', 'fire', '2026-09-10', '2026-09-12', 12000.00, 5000.00, 12000.00, 0.00, 5000.00, '2027-03-11', '{interest,missed_duty}', '''15'' ''4205'' ''demo'' ''nia'' ''p'' ''specimen''', '2027-02-09 06:00:00+00', '2026-12-20 05:58:30.488199+00');
INSERT INTO public.claims VALUES ('EVERY-1', 47, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-09-10', '2026-09-12', 29000.00, 40000.00, 29050.00, 50.00, 39950.00, '2027-07-07', '{overpayment}', '''1'' ''every'' ''insured'' ''p'' ''sample''', '2027-06-07 05:00:00+00', '2026-12-20 05:58:31.583911+00');
INSERT INTO public.claims VALUES ('DEMO-09', 8, '2026-12-20', 'repair_declined', 'HO-4857', 'VT', 'P-4163', 'Ida Example', 'ice_or_snow', '2026-10-10', '2026-10-12', 5500.00, 0.00, 5500.00, 0.00, 0.00, '2027-04-08', '{}', '''09'' ''4163'' ''demo'' ''example'' ''ida'' ''p''', '2027-04-09 04:00:00+00', '2026-12-20 05:58:31.62376+00');
INSERT INTO public.claims VALUES ('LAPSE-1', 10, '2027-05-04', 'holdback_lapsed', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 0.00, 11000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''lapse'' ''p'' ''sample''', NULL, '2027-05-04 07:00:00.998466+00');
INSERT INTO public.claims VALUES ('DIARY-1', 11, '2027-04-18', 'awaiting_repair', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, NULL, '{diary,missed_duty}', '''1'' ''diary'' ''insured'' ''p'' ''sample''', '2027-05-18 07:00:00+00', '2027-04-18 07:00:00.994745+00');
INSERT INTO public.claims VALUES ('INTAKE-1', 6, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, '2027-05-05', '{missed_duty}', '''1'' ''insured'' ''intake'' ''p'' ''sample''', '2027-04-05 05:00:00+00', '2026-12-20 05:58:38.966727+00');
INSERT INTO public.claims VALUES ('POSTED-1', 12, '2026-12-19', 'settled', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 19000.00, 0.00, 19000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''p'' ''posted'' ''sample''', NULL, '2026-12-20 05:58:40.359072+00');
INSERT INTO public.claims VALUES ('DEMO-02', 8, '2026-12-19', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4114', 'Ben Placeholder', 'hail', '2026-06-25', '2026-06-27', 16800.00, 10500.00, 16800.00, 0.00, 10500.00, '2026-12-24', '{}', '''02'' ''4114'' ''ben'' ''demo'' ''p'' ''placeholder''', '2026-12-25 06:00:00+00', '2026-12-20 05:58:28.124974+00');
INSERT INTO public.deadlines VALUES ('DEMO-01', 'acknowledge', '', '2026-09-08', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'complete_repair', 'house', '2027-03-11', 'insured', 'open', 'Complete the repair', 5000.00, 5000.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay', '2026-12-07', '2026-12-14', 'insurer', 'late', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay_before_interest', '2026-12-07', '2027-02-05', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'complete_repair', 'house', '2027-02-19', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'acknowledge', '', '2026-07-13', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'complete_repair', 'house', '2026-12-24', 'insured', 'open', 'Complete the repair', 10500.00, 10500.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'acknowledge', '', '2026-06-22', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'pay_before_interest', '2026-09-25', '2026-11-24', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'complete_repair', 'house', '2027-05-30', 'insured', 'open', 'Complete the repair', 6000.00, 6000.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'acknowledge', '', '2026-10-02', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'complete_repair', 'house', '2027-03-16', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'acknowledge', '', '2026-05-20', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'complete_repair', 'house', '2026-11-01', 'insured', 'lapsed', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'acknowledge', '', '2027-01-04', 'insurer', 'open', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'complete_repair', 'house', '2027-06-15', 'insured', 'open', 'Complete the repair', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-07', 'contract_repair', 'house', '2027-01-18', 'insured', 'met', 'Contract for the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-08', 'contract_repair', 'house', '2027-01-08', 'insured', 'open', 'Contract for the repair', 7600.00, 7600.00);
INSERT INTO public.deadlines VALUES ('DEMO-10', 'contract_repair', 'house', '2027-05-03', 'insured', 'open', 'Contract for the repair', 2400.00, 2400.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'acknowledge', '', '2026-11-06', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'investigate', '', '2026-11-23', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'claim_holdback', '', '2027-04-20', 'insured', 'open', 'Claim the holdback', 91000.00, 41000.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'report_improvement', 'kitchen', '2027-01-08', 'insured', 'open', 'Notify the insurer of the improvement', 50000.00, 50000.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'acknowledge', '', '2026-08-17', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'investigate', '', '2026-09-02', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'claim_holdback', '', '2027-01-28', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'acknowledge', '', '2026-12-04', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'investigate', '', '2026-12-18', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-14', 'acknowledge', '', '2026-12-11', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'acknowledge', '', '2026-09-28', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'decide', '', '2026-10-16', 'insurer', 'missed', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay', '2026-12-19', '2026-12-29', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay_before_interest', '2026-09-13', '2026-11-30', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide', '', '2026-10-28', 'insurer', 'late', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'acknowledge', '', '2026-10-12', 'insurer', 'late', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay', '2026-12-19', '2027-01-13', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide_after_more_time', '', '2027-02-17', 'insurer', 'met', 'Accept or reject in writing', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'complete_repair', 'house', '2027-07-07', 'insured', 'open', 'Complete the repair', 40000.00, 40000.00);
INSERT INTO public.deadlines VALUES ('DEMO-09', 'claim_holdback', '', '2027-04-08', 'insured', 'open', 'Tell the insurer that the holdback will be claimed', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'claim_holdback', '', '2027-05-03', 'insured', 'lapsed', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'claim_holdback', '', '2027-05-03', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'open', 'Complete the repair', 8000.00, 8000.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay_before_interest', '2026-12-19', '2027-02-17', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES (1, 'DEMO-01', 8, 'paid_receipts', 'a.pdf', 'application/pdf', '\x255044462d696e76656e746564', 'ffd08cf88ee666b7de08ef1932780973e26d67dab59230c17db9b8ad3bce5ad6', 'a supervisor', '2026-12-20 05:58:39.032348+00');
INSERT INTO public.events VALUES ('DEMO-01', 1, 'claim_opened', 1, '2026-08-23', '2026-12-20 05:58:27.804946+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-08-21", "reported_on": "2026-08-23"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4107", "insured": "Ana Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x0bbb69d83042459922672fc3958d6bf2a451ee83870a8a8bd201b102e44f801c');
INSERT INTO public.events VALUES ('DEMO-01', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:27.804946+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-08", "citation": "Tex. Ins. Code 542.055"}', '\x31e247d0f4a116b2732a1f73d4417910cc4d7ba5909bd961f0c016915004b240');
INSERT INTO public.events VALUES ('DEMO-01', 3, 'claim_acknowledged', 1, '2026-08-24', '2026-12-20 05:58:27.878957+00', 'demo supervisor', 'supervisor', '{}', '\x3c46feb3619b4e5640ba8c353fb0d206dda6269d95010d0aec10c359637fb1aa');
INSERT INTO public.events VALUES ('DEMO-01', 4, 'estimate_recorded', 1, '2026-08-31', '2026-12-20 05:58:27.925456+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\xe843c5d1e1fdd6239980888d6dabfa61ceb053308d24cd83423e0bce7555cfab');
INSERT INTO public.events VALUES ('DEMO-01', 5, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:27.925456+00', 'demo supervisor', 'supervisor', '{"payable": "6800.00", "holdback": "7200.00", "rules_version": "1"}', '\xefc8356a08fff3804c97f39324df7bcc1fee9f5a14e7da87d7a4e02539a4de51');
INSERT INTO public.events VALUES ('DEMO-01', 6, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:27.925456+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P1", "rules_version": "1", "needs_approval": false}', '\x9eb9af378b85b61a7c874d9ecc13dee61d7321a9a0d156cf8a42ef461fee8727');
INSERT INTO public.events VALUES ('DEMO-01', 7, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:27.925456+00', 'demo supervisor', 'supervisor', '{"amount": "6800.00", "payment": "DEMO-01-P1"}', '\xfd780764fb2695fb399d1f9b81f684699ab69ea5f4732169c9b1a5bcaf345be9');
INSERT INTO public.events VALUES ('DEMO-01', 8, 'completion_documented', 1, '2026-12-07', '2026-12-20 05:58:27.98074+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "19500.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-04"}', '\xbbf643b956d21f7c596302c340ef744ee664a3ce993c09fddb543dac0dfa9265');
INSERT INTO public.events VALUES ('DEMO-01', 9, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:27.98074+00', 'demo supervisor', 'supervisor', '{"payable": "13500.00", "holdback": "0.00", "rules_version": "1"}', '\xfdc97d3cafb4134dffce5fec25e5702a0aa870d60fadc728e5dc32d0a04df6c8');
INSERT INTO public.events VALUES ('DEMO-01', 10, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:27.98074+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P2", "rules_version": "1", "needs_approval": false}', '\x8c47335513b2254f836fa24cde1ccec7f7d59b53924fa34f6f23dbf50eae27e5');
INSERT INTO public.events VALUES ('DEMO-01', 11, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:27.98074+00', 'demo supervisor', 'supervisor', '{"amount": "6700.00", "payment": "DEMO-01-P2"}', '\x0aa17b7ed5abf95a8aabdd9a27957ac51e7205f543647ba1ae49e4c6da8baff0');
INSERT INTO public.events VALUES ('DEMO-02', 1, 'claim_opened', 1, '2026-06-27', '2026-12-20 05:58:28.044042+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof, siding and fence", "occurred_on": "2026-06-25", "reported_on": "2026-06-27"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4114", "insured": "Ben Placeholder", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}, {"id": "fence", "kind": "not_a_building", "coverage": "B", "below_grade_cost": "0.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "1%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x5f21186828dd1c94b655ed8e4b067fa47c14deb2bdd8e78e4056ba09210a15c7');
INSERT INTO public.events VALUES ('DEMO-02', 2, 'reminder_due', 1, '2026-12-19', '2026-12-20 05:58:28.044042+00', 'holdback', 'system', '{"act": "Complete the repair", "name": "complete_repair", "party": "insured", "due_on": "2026-12-24", "subject": "house", "days_before": 7}', '\x060362713d996bce9a8db07354890c45ac0c0d85bbd7e3c476aa1901a7066a47');
INSERT INTO public.events VALUES ('DEMO-02', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:28.044042+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-07-13", "citation": "Tex. Ins. Code 542.055"}', '\x757b0be46f902bb4cb34a9157a4861f9e9032cc0d9af854b94892d695d7be4d0');
INSERT INTO public.events VALUES ('DEMO-02', 4, 'claim_acknowledged', 1, '2026-06-28', '2026-12-20 05:58:28.089946+00', 'demo supervisor', 'supervisor', '{}', '\x8c9dbbafd6fe787ea1fc41d586e05e644dc6b6433ba9e7807ec9b46001d93eea');
INSERT INTO public.events VALUES ('DEMO-02', 5, 'estimate_recorded', 1, '2026-07-04', '2026-12-20 05:58:28.124974+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}, {"id": "2", "kind": "building", "structure": "house", "description": "Cedar siding, west wall", "functional_cost": "8400.00", "replacement_cost": "8400.00", "actual_cash_value": "5100.00"}, {"id": "3", "kind": "building", "structure": "fence", "description": "Privacy fence", "functional_cost": "3200.00", "replacement_cost": "3200.00", "actual_cash_value": "1900.00"}]}', '\x901bac2c7175bd9a62f0c3f8f4b35bad1afbd92cf7fc543da87a5c4aa73ee1f1');
INSERT INTO public.events VALUES ('DEMO-02', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:28.124974+00', 'demo supervisor', 'supervisor', '{"payable": "16800.00", "holdback": "10500.00", "rules_version": "1"}', '\x8eab6a51d7a60b4bf5aca0c0e161d3b7a1d6c40b2e1cab778c81ea6e606fb0c6');
INSERT INTO public.events VALUES ('DEMO-02', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:28.124974+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "payment": "DEMO-02-P1", "rules_version": "1", "needs_approval": false}', '\x66896dfda2ecb458bff6bd61d1e2a7b848369da825f908061737b60addea4be8');
INSERT INTO public.events VALUES ('DEMO-02', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:28.124974+00', 'demo supervisor', 'supervisor', '{"amount": "16800.00", "payment": "DEMO-02-P1"}', '\x6fceaeae1cf0e0912c6a0198eecdc815b4f52d0f26d484987c1d9e8e6540a689');
INSERT INTO public.events VALUES ('DEMO-03', 1, 'claim_opened', 1, '2026-06-04', '2026-12-20 05:58:28.177965+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "windstorm", "description": "Wind lifted the tile roof", "occurred_on": "2026-06-02", "reported_on": "2026-06-04"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4121", "insured": "Cora Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "tile", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2016, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x07f4ba9ecbc99614f893de648d14f4fa82f0ead5fe5d3283fc74a26909317d12');
INSERT INTO public.events VALUES ('DEMO-03', 2, 'window_lapsed', 1, '2026-12-19', '2026-12-20 05:58:28.177965+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-12-01", "subject": "house"}', '\x7f88483265751a7b1adc454231c16d43f14065ce09bb9d8e651a391cd48ee422');
INSERT INTO public.events VALUES ('DEMO-03', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:28.177965+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-06-22", "citation": "Tex. Ins. Code 542.055"}', '\x7a2fcdd3d0dcaeec9c5a63b34fce03486f6ae3c160447fa00d3a92989e53c338');
INSERT INTO public.events VALUES ('DEMO-03', 4, 'claim_acknowledged', 1, '2026-06-05', '2026-12-20 05:58:28.237954+00', 'demo supervisor', 'supervisor', '{}', '\xd00434deb24c4df4a0106cfc3c1c6155fe75894a3db02d2e985529529f57ac6b');
INSERT INTO public.events VALUES ('DEMO-12', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:29.974792+00', 'demo supervisor', 'supervisor', '{"payable": "9400.00", "holdback": "4800.00", "rules_version": "1"}', '\x65166d8710dbec7d83d62f9d77aa18e4fd10702d2114b299cc2db8d53c4519ed');
INSERT INTO public.events VALUES ('DEMO-03', 5, 'estimate_recorded', 1, '2026-06-12', '2026-12-20 05:58:28.282748+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Clay tile roof", "functional_cost": "30000.00", "replacement_cost": "30000.00", "actual_cash_value": "15000.00"}]}', '\x1de84a5e06382d69e6e9c894f13467dfc12fb1df1d431000885d0d0b29647a31');
INSERT INTO public.events VALUES ('DEMO-03', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:28.282748+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "0.00", "rules_version": "1"}', '\xdca1611e80c8bad51c93c0e7bbc3023266bdaab5ce39272b404ee1c58fc76a69');
INSERT INTO public.events VALUES ('DEMO-03', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:28.282748+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "payment": "DEMO-03-P1", "rules_version": "1", "needs_approval": false}', '\xe43c21051b05ee080c48b4f4ed5c67b84d43edbb30f3523ce3c531c6e8308b31');
INSERT INTO public.events VALUES ('DEMO-03', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:28.282748+00', 'demo supervisor', 'supervisor', '{"amount": "23000.00", "payment": "DEMO-03-P1"}', '\x25baef24d6777c86ecb0e941c3a09a060ea97ff1a1fd682691d47aa4aef71e99');
INSERT INTO public.events VALUES ('DEMO-03', 9, 'extension_requested', 1, '2026-11-21', '2026-12-20 05:58:28.343561+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-11-18", "on_insurer_form": true}', '\x24a685a0840bcfa11de084963d56172916a8bf6931f3762c2f52b1b160b1ab50');
INSERT INTO public.events VALUES ('DEMO-03', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:28.343561+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "6000.00", "rules_version": "1"}', '\x990f38aa4246181166a489ea246600444f23ffdac2bd6d05956641bf8f83fc9c');
INSERT INTO public.events VALUES ('DEMO-04', 1, 'claim_opened', 1, '2026-09-17', '2026-12-20 05:58:28.408945+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Kitchen fire", "occurred_on": "2026-09-15", "reported_on": "2026-09-17"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4128", "insured": "Dev Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xbab0d7251fad8c139819cae7905c4aab2bf1b3da6603dc61630f0e74d49b86ca');
INSERT INTO public.events VALUES ('DEMO-04', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:28.408945+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-02", "citation": "Tex. Ins. Code 542.055"}', '\x63df9810f02dfaafc47dff6fe1a74376daaea729bef3d82946ddede5cc934ff2');
INSERT INTO public.events VALUES ('DEMO-04', 3, 'claim_acknowledged', 1, '2026-09-18', '2026-12-20 05:58:28.479276+00', 'demo supervisor', 'supervisor', '{}', '\x97942ed2b4b7c0e62b0bff06ec3c59b236259c1d7a6b0910c9c9eb010c7ce36f');
INSERT INTO public.events VALUES ('DEMO-04', 4, 'estimate_recorded', 1, '2026-09-25', '2026-12-20 05:58:28.516766+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "appliance", "structure": "house", "description": "Range and hood", "functional_cost": "2400.00", "replacement_cost": "2400.00", "actual_cash_value": "1300.00"}]}', '\x1bae602fa89490c616cc771293ec271a33dd00ec8658d006977a92e8cffdba26');
INSERT INTO public.events VALUES ('DEMO-04', 5, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:28.516766+00', 'demo supervisor', 'supervisor', '{"payable": "14500.00", "holdback": "7600.00", "rules_version": "1"}', '\xa34fe905ed5415022e2fbf9a72c2ec4056268f6dd3b70418af45a9eecd5d146f');
INSERT INTO public.events VALUES ('DEMO-04', 6, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:28.516766+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "payment": "DEMO-04-P1", "rules_version": "1", "needs_approval": false}', '\x9dc29f3222d586d15c7f499ea3cbbd85b3bce00077f2eb612c335d0276c1b117');
INSERT INTO public.events VALUES ('DEMO-04', 7, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:28.516766+00', 'demo supervisor', 'supervisor', '{"amount": "14500.00", "payment": "DEMO-04-P1"}', '\x08ceb4be8bc04714f1db08d4cf89255d089b90f773ecc1efc24efd6db60ec98e');
INSERT INTO public.events VALUES ('DEMO-04', 8, 'completion_documented', 1, '2026-12-13', '2026-12-20 05:58:28.571442+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "21800.00", "documents": ["completion_certificate"], "structure": "house", "completed_on": "2026-12-10"}', '\x2d44199d0009a68bf9de1a0921835c922fcd53125a7dfbe9dfcf0ac2940b2c43');
INSERT INTO public.events VALUES ('DEMO-05', 1, 'claim_opened', 1, '2026-05-05', '2026-12-20 05:58:28.636808+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-05-03", "reported_on": "2026-05-05"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4135", "insured": "Elle Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x209c3cdfdf31a5a4e3a8d861e8ee291afec3838ac9a8c821fed7224f88f22e9e');
INSERT INTO public.events VALUES ('DEMO-05', 2, 'window_lapsed', 1, '2026-12-19', '2026-12-20 05:58:28.636808+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-11-01", "subject": "house"}', '\x6c706b044ccfbe5b1e01b09e6e8e79752d94c8e2f531a40d9e4c7844dc5583c5');
INSERT INTO public.events VALUES ('DEMO-05', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:28.636808+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-05-20", "citation": "Tex. Ins. Code 542.055"}', '\xbe8b5fa5d584973f499b095516a80fa018d9b6f360da3724cdcf42578394ff99');
INSERT INTO public.events VALUES ('DEMO-05', 4, 'claim_acknowledged', 1, '2026-05-06', '2026-12-20 05:58:28.69309+00', 'demo supervisor', 'supervisor', '{}', '\xb1b648d4921d3570b25b631143a247facacaedbaedcf703fffe604990178efc0');
INSERT INTO public.events VALUES ('DEMO-05', 5, 'estimate_recorded', 1, '2026-05-13', '2026-12-20 05:58:28.739949+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\x3b8909201dc3d1b0105f8c402e54ab58827e4fcefba1a809ab1996176f89d424');
INSERT INTO public.events VALUES ('DEMO-05', 6, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:28.739949+00', 'demo supervisor', 'supervisor', '{"payable": "11800.00", "holdback": "0.00", "rules_version": "1"}', '\x51a948855004921cf70b294a9b7df8adf45c16221a9d87915aad315069f46b6d');
INSERT INTO public.events VALUES ('DEMO-05', 7, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:28.739949+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "payment": "DEMO-05-P1", "rules_version": "1", "needs_approval": false}', '\x8cf82a7e53e5d71d0ceb19d4300d8b5782e7d851840055eef8387beea472c1dc');
INSERT INTO public.events VALUES ('DEMO-05', 8, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:28.739949+00', 'demo supervisor', 'supervisor', '{"amount": "11800.00", "payment": "DEMO-05-P1"}', '\x6048cc6ff75b5643db295e63a96b2aa9d7efc376617d94eddf1095a8cff58d9e');
INSERT INTO public.events VALUES ('DEMO-06', 1, 'claim_opened', 1, '2026-12-17', '2026-12-20 05:58:28.792234+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail; not yet inspected", "occurred_on": "2026-12-15", "reported_on": "2026-12-17"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4142", "insured": "Finn Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x80a9ee4e3a232b9f62eb94fcb21f5ff97a061511379f0af3ed5a26ea6e4ba0cb');
INSERT INTO public.events VALUES ('DEMO-12', 8, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:29.974792+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P1", "rules_version": "1", "needs_approval": false}', '\x3b555ffefead2ad68cf008d3dd5438914528ef8f95a9aa3d4249a4cb826017b7');
INSERT INTO public.events VALUES ('DEMO-12', 9, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:29.974792+00', 'demo supervisor', 'supervisor', '{"amount": "9400.00", "payment": "DEMO-12-P1"}', '\x4668e5acf9d3e81cf1c6c684e2db628bbc1873b0bbf148288af5106d611dcba5');
INSERT INTO public.events VALUES ('DEMO-12', 10, 'holdback_claimed', 1, '2026-09-20', '2026-12-20 05:58:30.026973+00', 'demo supervisor', 'supervisor', '{}', '\x3fbdc44699289c2c7fec928bc724c2f961cafa4eae5f775134a500db52d31c7f');
INSERT INTO public.events VALUES ('DEMO-07', 1, 'claim_opened', 1, '2026-07-24', '2026-12-20 05:58:28.869306+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Fire in the front parlor", "occurred_on": "2026-07-22", "reported_on": "2026-07-24"}, "policy": {"form": "HO-4857", "state": "OH", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4149", "insured": "Gia Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xc776286181f28f0b40f96d69c9b00816f3ec61f2d2db23696fa1249af1c1ae7e');
INSERT INTO public.events VALUES ('DEMO-07', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 05:58:28.869306+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-18", "subject": "house", "days_before": 30}', '\x713bfd99dadff9e571dc82d1cf929c7ab69ca6d068a9b7032335ebccfb90b944');
INSERT INTO public.events VALUES ('DEMO-07', 3, 'estimate_recorded', 1, '2026-08-01', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "carpet", "structure": "house", "description": "Carpet", "functional_cost": "3000.00", "replacement_cost": "3000.00", "actual_cash_value": "1200.00"}, {"id": "3", "kind": "personal_property", "description": "Sofa and chairs", "functional_cost": "4100.00", "replacement_cost": "4100.00", "actual_cash_value": "2050.00"}]}', '\xd68b1b7907792324b07e4edd30cb68f89e6cbeb172fc342c258dadc589d0fd82');
INSERT INTO public.events VALUES ('DEMO-07', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"payable": "16450.00", "holdback": "7600.00", "rules_version": "1"}', '\x744bf8e31ce2a60a74a94989baea0a3ffa71e65195cd96e679222d4f586bacbb');
INSERT INTO public.events VALUES ('DEMO-07', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "payment": "DEMO-07-P1", "rules_version": "1", "needs_approval": false}', '\x4bfd0210df67f3d1367115bbe456047905dce210d783c6bba07804a72b01f1e0');
INSERT INTO public.events VALUES ('DEMO-07', 6, 'payment_created', 1, '2026-12-20', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "payment": "DEMO-07-P2", "rules_version": "1", "needs_approval": false}', '\x5369d606589db61b85dd0f56600bfc6995f2cea2f333ecdb9c30c0881e502079');
INSERT INTO public.events VALUES ('DEMO-07', 7, 'payment_released', 1, '2026-12-20', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"amount": "14400.00", "payment": "DEMO-07-P1"}', '\x25fcbfc18ea6580ff7969144d97145897013a9a25c5474e89d3596d038c4396a');
INSERT INTO public.events VALUES ('DEMO-07', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 05:58:28.911661+00', 'demo supervisor', 'supervisor', '{"amount": "2050.00", "payment": "DEMO-07-P2"}', '\xac7dc8a7fc8e7f57d818892e443075b52f89ab6eeb2d9554ae506360f51a3770');
INSERT INTO public.events VALUES ('DEMO-07', 9, 'repair_contracted', 1, '2026-10-20', '2026-12-20 05:58:28.962609+00', 'demo supervisor', 'supervisor', '{"same_use": true, "contracted_on": "2026-10-17"}', '\x5b2544ccc51a0cbdada2c88bdd31ccbfb32319ea5d794198b2176cd6a791d901');
INSERT INTO public.events VALUES ('DEMO-09', 2, 'estimate_recorded', 1, '2026-10-20', '2026-12-20 05:58:29.234738+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Ceilings and trim", "functional_cost": "9000.00", "replacement_cost": "9000.00", "actual_cash_value": "6000.00"}]}', '\xf09dfc9e0e63f3258d0e215cdf0d56cc3ae4fe0b2a130764e0d8343a3a8c63ea');
INSERT INTO public.events VALUES ('DEMO-09', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:58:29.234738+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "1804.69", "rules_version": "1"}', '\x67c372c2c9eb86d0d6e6b5d13b2ef052cad5efa22926f27c0701dfe273944ec6');
INSERT INTO public.events VALUES ('DEMO-09', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 05:58:29.234738+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "payment": "DEMO-09-P1", "rules_version": "1", "needs_approval": false}', '\xd0ba4f11a5def1ed766dd5cd2d3a49bce059efff8fcac3ddc488f77fbc6b4327');
INSERT INTO public.events VALUES ('DEMO-09', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 05:58:29.234738+00', 'demo supervisor', 'supervisor', '{"amount": "5500.00", "payment": "DEMO-09-P1"}', '\x4c6d4e2edc4330ec2be7935982cab7dba32f1034c798bad9d94a5ad75db3bc11');
INSERT INTO public.events VALUES ('DEMO-11', 5, 'investigation_finished', 1, '2026-10-29', '2026-12-20 05:58:29.666484+00', 'demo supervisor', 'supervisor', '{}', '\x3a7bbc337cd7bb9e88ed3da6de9d4150449ee32e5f2b4ef63dc3159c9486e06f');
INSERT INTO public.events VALUES ('DEMO-11', 6, 'improvement_reported', 1, '2026-10-30', '2026-12-20 05:58:29.708925+00', 'demo supervisor', 'supervisor', '{"id": "kitchen", "value": "12000.00", "started_on": "2026-10-10"}', '\x8676247e5fc57d839d2cbc2e3f1059a5cc2222d6f5dec932af510b84e9a3c959');
INSERT INTO public.events VALUES ('DEMO-11', 7, 'underwriting_referred', 1, '2026-12-19', '2026-12-20 05:58:29.708925+00', 'holdback', 'system', '{"value": "12000.00", "improvement": "kitchen"}', '\x80fad93369b3e2853d36eaf3b7dd4e8fbd3cdf6c9e767b0ded22a4b273d2feab');
INSERT INTO public.events VALUES ('DEMO-11', 8, 'reminder_due', 1, '2026-12-19', '2026-12-20 05:58:29.708925+00', 'holdback', 'system', '{"act": "Notify the insurer of the improvement", "name": "report_improvement", "party": "insured", "due_on": "2027-01-08", "subject": "kitchen", "days_before": 30}', '\x1c6f155eb19adb8873a9960606c6bc9c2fb8191455b0582a8e3eb519ae5125b9');
INSERT INTO public.events VALUES ('DEMO-11', 9, 'estimate_recorded', 1, '2026-11-04', '2026-12-20 05:58:29.760369+00', 'demo adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Rebuild", "functional_cost": "270000.00", "replacement_cost": "400000.00", "actual_cash_value": "180000.00"}, {"id": "2", "kind": "code_upgrade", "structure": "house", "description": "Seismic ties and sprinklers", "functional_cost": "30000.00", "replacement_cost": "30000.00"}]}', '\x7312546cc5d55b2dd0a0d1c5ce876fd638021a433172466b544d98920f6d7373');
INSERT INTO public.events VALUES ('DEMO-11', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:29.760369+00', 'demo adjuster', 'adjuster', '{"payable": "179000.00", "holdback": "91000.00", "rules_version": "1"}', '\x1c77adf13dea59a519c13b8936b5fef005030ea79748b339e78301c7bbcd8002');
INSERT INTO public.events VALUES ('DEMO-11', 11, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:29.760369+00', 'demo adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "179000.00"}, "amount": "179000.00", "payees": ["Sample Family Trust", "Example Mortgage Co."], "payment": "DEMO-11-P1", "rules_version": "1", "needs_approval": true}', '\x5da5fc9e0224319e822b21ae8950f8714fcb7e4500a0cacff687c2dae62af5f0');
INSERT INTO public.events VALUES ('DEMO-12', 1, 'claim_opened', 1, '2026-08-03', '2026-12-20 05:58:29.826754+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "falling_object", "description": "A fir fell on the porch", "occurred_on": "2026-08-01", "reported_on": "2026-08-03"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4184", "insured": "Kit Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x65a6a41e81b79df54cff7cd391cabe6df685357a621b81643af78247305a2709');
INSERT INTO public.events VALUES ('DEMO-12', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:29.826754+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-08-17", "citation": "WAC 284-30-360"}', '\x02242910e1c8e209b287be3230ecaa612d2cc112c1d14512795eb3c97b01e349');
INSERT INTO public.events VALUES ('DEMO-12', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:29.826754+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-09-02", "citation": "WAC 284-30-370"}', '\x190f1f2636751b075260c30269930561fb7f8679b72f58d9405a2462048817cb');
INSERT INTO public.events VALUES ('DEMO-12', 4, 'claim_acknowledged', 1, '2026-08-04', '2026-12-20 05:58:29.889104+00', 'demo supervisor', 'supervisor', '{}', '\x4c8ba2780118fa69870058e7963d4a6b800a91f186bd59d25eaf1ead56c90946');
INSERT INTO public.events VALUES ('DEMO-12', 5, 'investigation_finished', 1, '2026-08-08', '2026-12-20 05:58:29.931718+00', 'demo supervisor', 'supervisor', '{}', '\xd873851030e26e3914fe8bbcd8a9223eac3019ebef4f05660bf3f43f08dcbdb6');
INSERT INTO public.events VALUES ('DEMO-12', 6, 'estimate_recorded', 1, '2026-08-10', '2026-12-20 05:58:29.974792+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Porch roof and posts", "functional_cost": "15200.00", "replacement_cost": "18600.00", "actual_cash_value": "10400.00"}]}', '\x52a3c80822b1449f14554fb51b359c57bb955c84e075239243023db02cee16d5');
INSERT INTO public.events VALUES ('DEMO-08', 1, 'claim_opened', 1, '2026-07-14', '2026-12-20 05:58:29.032218+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Burst pipe above the dining room", "occurred_on": "2026-07-12", "reported_on": "2026-07-14"}, "policy": {"form": "HO-4857", "state": "PA", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4156", "insured": "Hal Placeholder", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xde3d09cb50424ca9113341b95802aac96e6759a2c412b9818f6ddf499a1a3904');
INSERT INTO public.events VALUES ('DEMO-08', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 05:58:29.032218+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-08", "subject": "house", "days_before": 30}', '\x0e5db05f9fd2141e42b4f2ea116497c795074ee904b0905e5a3915b8914b213e');
INSERT INTO public.events VALUES ('DEMO-08', 3, 'estimate_recorded', 1, '2026-07-22', '2026-12-20 05:58:29.08551+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}]}', '\x80cda1698f4079f3ae7631c1656a7c9ca02fe6ac7abd7b2589cc90cc72e663f1');
INSERT INTO public.events VALUES ('DEMO-08', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:58:29.08551+00', 'demo supervisor', 'supervisor', '{"payable": "13200.00", "holdback": "7600.00", "rules_version": "1"}', '\x3eab94afe43b19cf5af9bd61970c75d4ca1059740d3f2e9d91bd63d930868669');
INSERT INTO public.events VALUES ('DEMO-08', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 05:58:29.08551+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "payment": "DEMO-08-P1", "rules_version": "1", "needs_approval": false}', '\xd4674ea044c009a94069997f2f9f400362a88009fda8c4033990cb80501d2ef9');
INSERT INTO public.events VALUES ('DEMO-08', 6, 'payment_released', 1, '2026-12-20', '2026-12-20 05:58:29.08551+00', 'demo supervisor', 'supervisor', '{"amount": "13200.00", "payment": "DEMO-08-P1"}', '\x7835521f86e7c1ffc8eefb4e92270c79bf6906da8a3d195735be4ca68fea1021');
INSERT INTO public.events VALUES ('DEMO-08', 7, 'extension_requested', 1, '2026-12-16', '2026-12-20 05:58:29.125137+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-12-13", "on_insurer_form": true}', '\x69740b8f0a3515527a8911b28a1ed625e949090b87c54df67055cbacab974599');
INSERT INTO public.events VALUES ('DEMO-09', 1, 'claim_opened', 1, '2026-10-12', '2026-12-20 05:58:29.181198+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "ice_or_snow", "description": "Ice dam; the house is underinsured", "occurred_on": "2026-10-10", "reported_on": "2026-10-12"}, "policy": {"form": "HO-4857", "state": "VT", "limits": {"A": "275000.00", "B": "27500.00", "C": "137500.00"}, "number": "P-4163", "insured": "Ida Example", "deductible": "500.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "400000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xc9fa0aec2ab8c4bd8c4c782d37ca0ad451af4551b24b99c677ab538e038c37f7');
INSERT INTO public.events VALUES ('DEMO-09', 6, 'repair_declined', 1, '2026-11-29', '2026-12-20 05:58:29.287089+00', 'demo supervisor', 'supervisor', '{}', '\x5c61b7b75dda0363275f6c13aa3188347520f6067247919d020a2e32d20d2484');
INSERT INTO public.events VALUES ('DEMO-09', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 05:58:29.287089+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "0.00", "rules_version": "1"}', '\x034861c0f385011c07ea4fc965c5c52b1ac1abc47c9df5e577f70998e9117ab5');
INSERT INTO public.events VALUES ('DEMO-10', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:58:29.364934+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "smoke", "description": "Smoke from a furnace", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "HO-4857", "state": "IL", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4170", "insured": "Jo Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x399cf7f249dd8c30bf092ef23a1fbea643de3d212a19c51fe08f6b63c2b2a7b1');
INSERT INTO public.events VALUES ('DEMO-10', 2, 'estimate_recorded', 1, '2026-11-11', '2026-12-20 05:58:29.440321+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint", "functional_cost": "12400.00", "replacement_cost": "12400.00", "actual_cash_value": "9300.00"}]}', '\xb423b1c4098f4e00aa3250ac6fd72a638cc3ab77fa1ed6fe576c65f31974006d');
INSERT INTO public.events VALUES ('DEMO-10', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:29.440321+00', 'demo supervisor', 'supervisor', '{"payable": "8300.00", "holdback": "3100.00", "rules_version": "1"}', '\x930ee9619ecefb60b9d08e36d455366a6d47b12ea643dadfba992b59af61144a');
INSERT INTO public.events VALUES ('DEMO-10', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:29.440321+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "payment": "DEMO-10-P1", "rules_version": "1", "needs_approval": false}', '\x971254d2ac384a83adc2bd84fb830d40aedff33d381632d752cd6764223e867e');
INSERT INTO public.events VALUES ('DEMO-10', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:29.440321+00', 'demo supervisor', 'supervisor', '{"amount": "8300.00", "payment": "DEMO-10-P1"}', '\x260ebbf72ed08301ee0464ffde3837e94180f5b9752531bc075b6c136fecab7e');
INSERT INTO public.events VALUES ('DEMO-10', 6, 'estimate_recorded', 1, '2026-12-10', '2026-12-20 05:58:29.494647+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint, upstairs only", "functional_cost": "9800.00", "replacement_cost": "9800.00", "actual_cash_value": "7400.00"}]}', '\xc4464ed56f403eb49b7fc58c346ecb0f65e96cb01676d127e9704e90a84252b6');
INSERT INTO public.events VALUES ('DEMO-10', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:29.494647+00', 'demo supervisor', 'supervisor', '{"payable": "6400.00", "holdback": "2400.00", "rules_version": "1"}', '\x4dd79d5936269b702dfd3b6c2e874419fb3147ca542d1a23e9046e65f1f61238');
INSERT INTO public.events VALUES ('DEMO-11', 1, 'claim_opened', 1, '2026-10-24', '2026-12-20 05:58:29.550903+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Total loss during a kitchen remodel", "occurred_on": "2026-10-22", "reported_on": "2026-10-24"}, "policy": {"form": "M0867DW", "limits": {"A": "200000.00", "B": "20000.00", "C": "100000.00", "ordinance_or_law": "20000.00"}, "number": "P-4177", "insured": "Sample Family Trust", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x3af1bb794e66610c04945cf0d8444b4cacc7bfb446b48ee6952e3fb0901931df');
INSERT INTO public.events VALUES ('DEMO-11', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:29.550903+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-06", "citation": "WAC 284-30-360"}', '\xcd0ff40355a4194b66355ae6117c0fddc3ecdc0ed6417552a9e739f14c99d75b');
INSERT INTO public.events VALUES ('DEMO-11', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:29.550903+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-11-23", "citation": "WAC 284-30-370"}', '\x6f1adeea9f1321e4d32809890e914d979ee34acfb0ea2f0ac3d0b9218ac0c32f');
INSERT INTO public.events VALUES ('DEMO-11', 4, 'claim_acknowledged', 1, '2026-10-25', '2026-12-20 05:58:29.607543+00', 'demo supervisor', 'supervisor', '{}', '\xc196ebec12edea6195a3ee832ff022bc4492a7a4be7fe19f264fb48e889ccb66');
INSERT INTO public.events VALUES ('DEMO-12', 11, 'completion_documented', 1, '2026-11-19', '2026-12-20 05:58:30.082087+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "15200.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-11-16"}', '\x19f3528ac1cd165558446db1073afb0ede8ff95d1d56643b96d36aab73775e44');
INSERT INTO public.events VALUES ('DEMO-12', 12, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.082087+00', 'demo supervisor', 'supervisor', '{"payable": "14200.00", "holdback": "0.00", "rules_version": "1"}', '\x0bc01040e2f9113a619f6918cb572e17a95f8a3147374b7203161f75a1263cd5');
INSERT INTO public.events VALUES ('DEMO-12', 13, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:30.082087+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P2", "rules_version": "1", "needs_approval": false}', '\x875246910775f0e83c15a89d9cc1777eb6f8147bad29942219407e3c53ea00d9');
INSERT INTO public.events VALUES ('DEMO-12', 14, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:30.082087+00', 'demo supervisor', 'supervisor', '{"amount": "4800.00", "payment": "DEMO-12-P2"}', '\xc5f72f26b7b4e235cd59731118e536212c4643754391710008cd4476b5db1cc9');
INSERT INTO public.events VALUES ('DEMO-13', 1, 'claim_opened', 1, '2026-11-18', '2026-12-20 05:58:30.132+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Seepage in the basement", "occurred_on": "2026-11-16", "reported_on": "2026-11-18"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4191", "insured": "Lou Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x97a4f013cbc098beed09cd57ac8b3564673206dccabaebb38632865cd365da96');
INSERT INTO public.events VALUES ('DEMO-13', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.132+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-04", "citation": "WAC 284-30-360"}', '\x9664d41414d7a36010764a78bac7dba801a29f42b6cb02378ad16c02ae8a8bfe');
INSERT INTO public.events VALUES ('DEMO-13', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.132+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-18", "citation": "WAC 284-30-370"}', '\x9f6056726b79b77c100b7787dcbbbfd787aa8e2f1fd394bd6695733517cf497c');
INSERT INTO public.events VALUES ('DEMO-13', 4, 'claim_acknowledged', 1, '2026-11-19', '2026-12-20 05:58:30.185724+00', 'demo supervisor', 'supervisor', '{}', '\xb7a50bf7afc39951de2c29c4a46b6f874e805aef6f361f57a3fdcf0100e2f95f');
INSERT INTO public.events VALUES ('DEMO-13', 5, 'claim_denied', 1, '2026-12-04', '2026-12-20 05:58:30.227421+00', 'demo supervisor', 'supervisor', '{"reason": "Long-term seepage is excluded by the base policy."}', '\x657e467933228c716ec7cb14de695ae8c351713cc44e2bc958dd0424562bb0fd');
INSERT INTO public.events VALUES ('EVERY-1', 9, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:30.66534+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "900.00"}]}', '\x09117933e01a692924c11840763cbb070ad8002619c67ef5f903244cacc12aba');
INSERT INTO public.events VALUES ('EVERY-1', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.66534+00', 'an adjuster', 'adjuster', '{"payable": "0.00", "holdback": "69000.00", "rules_version": "1"}', '\x002eb55602cb1624e8f8fe2dae2ad6141f76c15a1a6b4d4bec5dca0da64621cc');
INSERT INTO public.events VALUES ('EVERY-1', 11, 'payment_cancelled', 1, '2026-12-19', '2026-12-20 05:58:30.66534+00', 'an adjuster', 'adjuster', '{"payment": "EVERY-1-P1"}', '\xefb99806a29fdf425276f39aabd8ad0e655cc95b3cacab3be5a95393ebd01397');
INSERT INTO public.events VALUES ('EVERY-1', 31, 'claim_accepted', 1, '2026-12-19', '2026-12-20 05:58:31.121041+00', 'a supervisor', 'supervisor', '{}', '\x8b83f08f1e2aa5f0877ba31cd2b5445067f8f17828b846713effc08cbbf3ba9f');
INSERT INTO public.events VALUES ('EVERY-1', 32, 'interest_approved', 1, '2026-12-19', '2026-12-20 05:58:31.162606+00', 'a supervisor', 'supervisor', '{}', '\x9657796fec4aa68f9066a054daaaab97f4685afee3232bffaee8727d178fb401');
INSERT INTO public.events VALUES ('EVERY-1', 33, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:31.162606+00', 'a supervisor', 'supervisor', '{"kind": "interest", "split": {}, "amount": "271.73", "payees": ["Sample Insured"], "payment": "EVERY-1-P4", "rules_version": "1", "needs_approval": false}', '\x5b474fddee20c89a0325115a807d143b7155dca2fffa32b21e6d7fe9dcdf6523');
INSERT INTO public.events VALUES ('EVERY-1', 34, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:31.162606+00', 'a supervisor', 'supervisor', '{"amount": "271.73", "payment": "EVERY-1-P4"}', '\xf8eb3c0e5b304e07d184168375d9c5902d43aad252a5cbb6ed39f3f962e0608e');
INSERT INTO public.events VALUES ('EVERY-1', 35, 'deductible_proved_paid', 1, '2026-12-19', '2026-12-20 05:58:31.217072+00', 'a supervisor', 'supervisor', '{}', '\x6b1d1a22c3f173eab3f1321d85d641fc6db964824048e70318ed31d202fdf4eb');
INSERT INTO public.events VALUES ('EVERY-1', 36, 'prior_payment_recorded', 1, '2026-12-19', '2026-12-20 05:58:31.2506+00', 'a supervisor', 'supervisor', '{"amount": "100.00", "reference": "Invented"}', '\xc7ec5c788c7e04799ab6efa1573d975f71a3f545703411c6674516497a275809');
INSERT INTO public.events VALUES ('EVERY-1', 37, 'recovery_recorded', 1, '2026-12-19', '2026-12-20 05:58:31.284412+00', 'a supervisor', 'supervisor', '{"amount": "50.00", "reference": "Invented"}', '\xb81543bef7c25238e450f2ebe05d2e5adfd0c9d89479db28c49672f3ed6147ac');
INSERT INTO public.events VALUES ('EVERY-1', 38, 'extension_requested', 1, '2026-12-19', '2026-12-20 05:58:31.323378+00', 'a supervisor', 'supervisor', '{"mailed_on": "2026-12-18", "on_insurer_form": false}', '\xd37ce64fc1adab0a6e4033a8da14503230129681aef91d5fe073a484f54ce432');
INSERT INTO public.events VALUES ('INTAKE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:58:38.966727+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x9343530a2aa7bb6374145ff02883158c8bb5b9d69c72991a0c06aa1fc1e3fa3b');
INSERT INTO public.events VALUES ('INTAKE-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:38.966727+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x80a0472e7f67d16f4eb4323fb8816194607ebce0fdb591799fc06457b7281016');
INSERT INTO public.events VALUES ('INTAKE-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:38.966727+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x7a7db6d7cd5556576a170c9dc11214c9cf54c97c105c57e2bf950d5933aafc1f');
INSERT INTO public.events VALUES ('INTAKE-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:38.966727+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "INTAKE-1-P1", "rules_version": "1", "needs_approval": false}', '\xcab426d210201437cbc1871c11fdbc546e3207bbb605654388475a2e5cf15090');
INSERT INTO public.events VALUES ('INTAKE-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:38.966727+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "INTAKE-1-P1"}', '\x28b60db308788b4c73f21da203a10bb5d84d9f43ca52463ccae743fbd65aa611');
INSERT INTO public.events VALUES ('INTAKE-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:38.966727+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\xbf5efbcb9bfc8a6694b1b24bab512a3e79e221094a958184fc943f7f90d87351');
INSERT INTO public.events VALUES ('DEMO-14', 1, 'claim_opened', 1, '2026-11-25', '2026-12-20 05:58:30.282936+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "vandalism", "description": "Broken window", "occurred_on": "2026-11-23", "reported_on": "2026-11-25"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4198", "insured": "Max Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x6f4f3ee4cb964ec8aead723cebd758065e2fc8052ba9f0f2a8131b44e893552b');
INSERT INTO public.events VALUES ('DEMO-14', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.282936+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-11", "citation": "WAC 284-30-360"}', '\x1623011cb2a8e7f19298fc92c77ff234a73c3a7ac6eb0ba934b3cfaff874cacc');
INSERT INTO public.events VALUES ('DEMO-14', 3, 'claim_acknowledged', 1, '2026-11-26', '2026-12-20 05:58:30.337348+00', 'demo supervisor', 'supervisor', '{}', '\x615ccc132252b8982d4e426a569dd3bf4fcfdcce1323004f694cabfc6ce10d15');
INSERT INTO public.events VALUES ('DEMO-14', 4, 'claim_withdrawn', 1, '2026-11-30', '2026-12-20 05:58:30.371987+00', 'demo supervisor', 'supervisor', '{"reason": "The repair costs less than the deductible."}', '\x76ecfad8b1bdc35fa9903160d9913a62eaac15b42f0a8086f1e2bb5183de8878');
INSERT INTO public.events VALUES ('DEMO-15', 1, 'claim_opened', 1, '2026-09-12', '2026-12-20 05:58:30.415846+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Garage fire; the file sat unworked", "occurred_on": "2026-09-10", "reported_on": "2026-09-12"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4205", "insured": "Nia Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xadf7f4fe43134c54379dc243cb0861c87f6b00ff4a9c4d987cde506ea92bc968');
INSERT INTO public.events VALUES ('DEMO-15', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.415846+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\x46cd0b25cc76af73e740afccfd70700ebe27bb73e57aab5a3397f1aeebb84e4b');
INSERT INTO public.events VALUES ('DEMO-15', 3, 'proof_of_loss_received', 1, '2026-09-25', '2026-12-20 05:58:30.456425+00', 'demo supervisor', 'supervisor', '{}', '\x64bc8d37f54b22ffbbf60365586042856e955d996861f1b8e6357a66a87dd5c1');
INSERT INTO public.events VALUES ('DEMO-15', 4, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.456425+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-16", "citation": "Tex. Ins. Code 542.056"}', '\x9f6c912cf2e487d2546b71af572cdf4adef01755e2851a137178e4cf3156b5eb');
INSERT INTO public.events VALUES ('DEMO-15', 5, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.456425+00', 'holdback', 'system', '{"name": "pay_before_interest", "due_on": "2026-11-24", "subject": "2026-09-25", "citation": "Tex. Ins. Code 542.058"}', '\xf3a33a50dc716df387b59da8a8e60beec87424cb3ace0bfa59056e3163c5d932');
INSERT INTO public.events VALUES ('DEMO-15', 6, 'estimate_recorded', 1, '2026-12-17', '2026-12-20 05:58:30.488199+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Garage wall and door", "functional_cost": "18000.00", "replacement_cost": "18000.00", "actual_cash_value": "13000.00"}]}', '\x96448b52905b6d08bc305e82858c934db0c62a26dc5cdc72723cfce60e7f80c4');
INSERT INTO public.events VALUES ('DEMO-15', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.488199+00', 'demo supervisor', 'supervisor', '{"payable": "12000.00", "holdback": "5000.00", "rules_version": "1"}', '\xaa44be60056a772c66fb6675fd0b1f244b20de844ce185ad894c5abf60e7edad');
INSERT INTO public.events VALUES ('DEMO-15', 8, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:30.488199+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "payment": "DEMO-15-P1", "rules_version": "1", "needs_approval": false}', '\x706ccfcd75659362d583c9e88bd20597fe8ddd4ab2eb704c64b86d25de824e49');
INSERT INTO public.events VALUES ('DEMO-15', 9, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:30.488199+00', 'demo supervisor', 'supervisor', '{"amount": "12000.00", "payment": "DEMO-15-P1"}', '\x46febf65f28c3656b87e0866e57dab18c2e1f60fb110b876ccf398624cf2becc');
INSERT INTO public.events VALUES ('EVERY-1', 1, 'claim_opened', 1, '2026-09-12', '2026-12-20 05:58:30.537559+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-09-10", "reported_on": "2026-09-12"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x2557ef2548ca77aea81f1baf4c4621f1be3dd6217a7c3d60d52402aa222ba71d');
INSERT INTO public.events VALUES ('EVERY-1', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.537559+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\xd0deb02279fc3cacc9766fedaf77be23f8f5dc5256c6067266b9a90fbc0efa76');
INSERT INTO public.events VALUES ('EVERY-1', 3, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:30.583217+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "50000.00"}]}', '\x0255de7c2ae8ab16ffa782f1cdd8b7aa6684bd5a8b2781d3d741ad980d0b1533');
INSERT INTO public.events VALUES ('EVERY-1', 4, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.583217+00', 'an adjuster', 'adjuster', '{"payable": "49000.00", "holdback": "20000.00", "rules_version": "1"}', '\x41e365abd4a6a4fa801ab2af2b224cf130a1e067e0e8f547a40a971885de30a4');
INSERT INTO public.events VALUES ('EVERY-1', 5, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:30.583217+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "49000.00"}, "amount": "49000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\x9c9631758079bedb925ebb6315880c03ab5794df7674a7fa2f0e14c698a1b328');
INSERT INTO public.events VALUES ('EVERY-1', 6, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:30.618727+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "60000.00"}]}', '\xb4893ee5c7a69fe31fd8346cf2e6678d9673b60d0ded3e37fa39d0ec838326f1');
INSERT INTO public.events VALUES ('EVERY-1', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.618727+00', 'an adjuster', 'adjuster', '{"payable": "59000.00", "holdback": "10000.00", "rules_version": "1"}', '\x834336cf6877c8a1c72c896a892dc0bb6116e51abd2a9266e1c21495ef75e1c6');
INSERT INTO public.events VALUES ('EVERY-1', 8, 'payment_revised', 1, '2026-12-19', '2026-12-20 05:58:30.618727+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "59000.00"}, "amount": "59000.00", "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\xa32abc4a6c5a8f1fb1dc2fc8836ca2a499405431894d499dcff42f712fadb9b7');
INSERT INTO public.events VALUES ('EVERY-1', 12, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:30.706515+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "30000.00"}]}', '\x2fefc045b5d1b6e8b9d90ca073e9770f25697f318aa7ae6869ea60f753568725');
INSERT INTO public.events VALUES ('EVERY-1', 13, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:30.706515+00', 'an adjuster', 'adjuster', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\xfde5554564a85c04fa062b4a6dc5b0389d7cb2fa3b5cddc96b5b7b8c3c85d981');
INSERT INTO public.events VALUES ('EVERY-1', 14, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:30.706515+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P2", "rules_version": "1", "needs_approval": true}', '\xd82eac010af7aac63d719984c4bcff696581944979a52b66ab5a386ea42ca9b2');
INSERT INTO public.events VALUES ('EVERY-1', 15, 'payment_approved', 1, '2026-12-19', '2026-12-20 05:58:30.755299+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\x31902a4151d505e477d3cff692f9d1276cf0ddf011a911a76783567f0702624b');
INSERT INTO public.events VALUES ('EVERY-1', 16, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:30.755299+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P2"}', '\xbd85bce5e0527a5d28d0ba75b5eee15cb9604144eb09fd3d94a82f315ce76e79');
INSERT INTO public.events VALUES ('EVERY-1', 17, 'payment_voided', 1, '2026-12-19', '2026-12-20 05:58:30.816469+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "payment": "EVERY-1-P2"}', '\x0752add666d8bb71d5273b32141449dab92a83df32174b35a3e2f76decbbc9b2');
INSERT INTO public.events VALUES ('EVERY-1', 18, 'payment_reissued', 1, '2026-12-19', '2026-12-20 05:58:30.867573+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\x4e78569ef09e20c788db96d62158762f9f3e258b69b31c7395ef42acbb8bc5d3');
INSERT INTO public.events VALUES ('EVERY-1', 19, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:30.867573+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P3", "replaces": "EVERY-1-P2", "rules_version": "1", "needs_approval": false}', '\xbb907ba6921e64d734456ec6a91ad21ffd145894b5e290513ca2c34955707822');
INSERT INTO public.events VALUES ('EVERY-1', 20, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:30.867573+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P3"}', '\x973cebed253a245b3f25d156e333d91fabe68786bcf2d30a518dc8894954cac5');
INSERT INTO public.events VALUES ('EVERY-1', 21, 'proof_of_loss_received', 1, '2026-09-13', '2026-12-20 05:58:30.910011+00', 'a supervisor', 'supervisor', '{}', '\xa3a673a697ae7ad367aeebd2cb5294aa7cffaf62189db5b5371d43458daa5a4a');
INSERT INTO public.events VALUES ('EVERY-1', 22, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.910011+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-02", "citation": "Tex. Ins. Code 542.056"}', '\x38299271d19b5ee7a268f3546fa1deac48d91db558ffcc1a4b596bcf72e534af');
INSERT INTO public.events VALUES ('EVERY-1', 23, 'arson_suspected', 1, '2026-12-19', '2026-12-20 05:58:30.947533+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xb0526cf485fff5604cdd2395c057c673a9e4b5b750cd805ad16244af7e8968a5');
INSERT INTO public.events VALUES ('EVERY-1', 24, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.947533+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-13", "citation": "Tex. Ins. Code 542.056"}', '\x6a74b316a0ef72db8f718c2f55d0dc9f3661a65ab5c25983f810a88424dc07ee');
INSERT INTO public.events VALUES ('EVERY-1', 25, 'catastrophe_designated', 1, '2026-12-19', '2026-12-20 05:58:30.978361+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x6d61a82d0dcbda9f6e66978681f2007f0b3ef88d15f1c85ff4e6662cf64b807a');
INSERT INTO public.events VALUES ('EVERY-1', 26, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.978361+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-12", "citation": "Tex. Ins. Code 542.055"}', '\xc935740e3db373b1903fe16bbd94a247d9d6808a88f227e76559bba66154d750');
INSERT INTO public.events VALUES ('EVERY-1', 27, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:30.978361+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-28", "citation": "Tex. Ins. Code 542.056"}', '\x0813ebfc29b0727a7c0552efc0b1e7ddfcbbd933884da3fb366c4258847bceb6');
INSERT INTO public.events VALUES ('EVERY-1', 28, 'more_time_notified', 1, '2026-12-19', '2026-12-20 05:58:31.020202+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xe0adcde10677874e2708ed29201c89bf55998500b42d15caf8bdd2e5a4b347a5');
INSERT INTO public.events VALUES ('EVERY-1', 29, 'payments_held', 1, '2026-12-19', '2026-12-20 05:58:31.050942+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x5cb5302cbb6e0e8889637f857babd2f51219fad7f4a6ec5b6acf2659183dc244');
INSERT INTO public.events VALUES ('EVERY-1', 30, 'hold_lifted', 1, '2026-12-19', '2026-12-20 05:58:31.087658+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xf67a4d6be219014dd37b0f25e42d58cfa1a8d8806d47eb0ff850f4c22552e3ce');
INSERT INTO public.events VALUES ('EVERY-1', 39, 'extension_refused', 1, '2026-12-19', '2026-12-20 05:58:31.363167+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xc525870b85fb19bfd3706e8e288e5d4b60fcc1b347bcbfa3e0f3a1990db0d08b');
INSERT INTO public.events VALUES ('EVERY-1', 40, 'extension_agreed', 1, '2026-12-19', '2026-12-20 05:58:31.402655+00', 'a supervisor', 'supervisor', '{"until": "2027-07-07", "reason": "Invented.", "deadline": "complete_repair"}', '\x747164c399e3b5eb1fb7f71c7517b09390b6b4e5601c0637581718603fb344af');
INSERT INTO public.events VALUES ('EVERY-1', 41, 'claim_amended', 1, '2026-12-19', '2026-12-20 05:58:31.442105+00', 'a supervisor', 'supervisor', '{"policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "mortgagee": "Example Bank", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "reason": "Invented."}', '\x8152390bf430f2fbbb81b8f2e272d5e7c8158c87c27d2784aedf06d561e205e6');
INSERT INTO public.events VALUES ('EVERY-1', 42, 'claim_withdrawn', 1, '2026-12-19', '2026-12-20 05:58:31.482407+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x71d9cc37ce1810242abaa98070d4d2a700489d597e9e09fcbe17f3a7dd15e6f2');
INSERT INTO public.events VALUES ('EVERY-1', 43, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:31.482407+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "0.00", "rules_version": "1"}', '\x53a3c1b5650a6250641c6bf5b4468643750de07bf12ad2d0395676a5ed15f4a4');
INSERT INTO public.events VALUES ('EVERY-1', 44, 'claim_reopened', 1, '2026-12-19', '2026-12-20 05:58:31.518584+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x74794e91245c18f27d7288c1cce601dcf1203b0268b837ab108186a1476be3c4');
INSERT INTO public.events VALUES ('EVERY-1', 45, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:31.518584+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\x6dab5073a9263d71bcc65d039facec662513d8b7e27ab38ee79597bbcffa5fd6');
INSERT INTO public.events VALUES ('EVERY-1', 46, 'note_added', 1, '2026-12-19', '2026-12-20 05:58:31.554317+00', 'a supervisor', 'supervisor', '{"text": "Invented."}', '\x022ee23d9260f0d224f9fb578654cfe9e2e36a705dfc5233612d3d55f8007451');
INSERT INTO public.events VALUES ('EVERY-1', 47, 'fact_retracted', 1, '2026-12-19', '2026-12-20 05:58:31.583911+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "version": 46}', '\xe9b1beb79421f80ae3941e57602686375d67e53eca705141d5e7c72d8bcec883');
INSERT INTO public.events VALUES ('DEMO-09', 8, 'acv_elected', 1, '2026-12-20', '2026-12-20 05:58:31.62376+00', 'a supervisor', 'supervisor', '{}', '\xc58780ef2ae7d6b9a3b8e17a592a38b0df45e9a7ec0af026bcda0c740e6bf378');
INSERT INTO public.events VALUES ('LAPSE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:58:31.673978+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xb39b353e83de3b6842a2f4760e40d8cfea63269b74c5fe5b6d9c8e644539af4f');
INSERT INTO public.events VALUES ('LAPSE-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:31.673978+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x0a0661d466540d9a3b4563ec240e6abe7c30a6796229b63640be64c5b86ab224');
INSERT INTO public.events VALUES ('LAPSE-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:31.673978+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\xdfefe47d2e8748aa3dba9304b244dce45ceff347de69ddc115b49ec7dd334494');
INSERT INTO public.events VALUES ('LAPSE-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:31.673978+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "LAPSE-1-P1", "rules_version": "1", "needs_approval": false}', '\x683ae11e9cb3a1b1ace4921599264d72f7fd3eed47bdfb439443ad9c42348c98');
INSERT INTO public.events VALUES ('LAPSE-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:31.673978+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "LAPSE-1-P1"}', '\xc186f644de32ebd6a8eaef963561cebd45d42b165a4de96fc7579b14be52ed8b');
INSERT INTO public.events VALUES ('LAPSE-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:31.673978+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\xbc217635682e3fcf4848ee3fb53b837e362fbcc4997247a21dd1c08aec0ad7a9');
INSERT INTO public.events VALUES ('LAPSE-1', 7, 'reminder_due', 1, '2027-04-03', '2027-04-03 07:00:01.012732+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 30}', '\x71d08bb49b4f7f55531aaa328ecb24a5bcd5a582b3d022e581dbfe1674698344');
INSERT INTO public.events VALUES ('LAPSE-1', 8, 'reminder_due', 1, '2027-04-26', '2027-04-26 07:00:01.001252+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 7}', '\xce677d40b04cd48869c907e8b616e7e9892241bd8af2013bac913e7fe4b0a493');
INSERT INTO public.events VALUES ('LAPSE-1', 9, 'settlement_calculated', 1, '2027-05-04', '2027-05-04 07:00:00.998466+00', 'holdback', 'system', '{"payable": "11000.00", "holdback": "0.00", "rules_version": "1"}', '\x78ab0a2dc1af78ea694748e52400c3d15e899dcf11da8cb61cedf49b2986ff0c');
INSERT INTO public.events VALUES ('LAPSE-1', 10, 'window_lapsed', 1, '2027-05-04', '2027-05-04 07:00:00.998466+00', 'holdback', 'system', '{"name": "claim_holdback", "due_on": "2027-05-03"}', '\x2de83a4dcde8290b607e2495547fa24dfea0be2690f124ea95c10be860bec29c');
INSERT INTO public.events VALUES ('DIARY-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x0d63c428fb0d9d2c027648cccb4d8d921c91a3cb31195830eae586cee6e1aa04');
INSERT INTO public.events VALUES ('DIARY-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x4dc6571ea6fada8903afef9b404e851fac50ebbe25f6baad5edee526b9fce7fb');
INSERT INTO public.events VALUES ('DIARY-1', 3, 'holdback_claimed', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{}', '\x107895ca9f38c21a02147b3c3e94f2120bc742e175d84a5ed0409c961ef9d0f5');
INSERT INTO public.events VALUES ('DIARY-1', 4, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x532f231cf1e5c96e2760725f7d1f83eb05e75b0344a47de851909699d8578769');
INSERT INTO public.events VALUES ('DIARY-1', 5, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "DIARY-1-P1", "rules_version": "1", "needs_approval": false}', '\x00fd93442a119238c3941f870b6080ab00e7b6860d790db9b763328e1c18985a');
INSERT INTO public.events VALUES ('DIARY-1', 6, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "DIARY-1-P1"}', '\x9f4f72cb1370fac6614f351b9022dbc36cb70460d09b701cc9c2c56c8edae29c');
INSERT INTO public.events VALUES ('DIARY-1', 7, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:34.787429+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\x39a54f2469c4d0e078796a19deffe3ac4023afa20a7e21dfb04717dfe7ca021b');
INSERT INTO public.events VALUES ('DIARY-1', 8, 'diary_due', 1, '2027-01-18', '2027-01-18 08:00:01.023659+00', 'holdback', 'system', '{"days": 30, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x0b01fb60d4bd732f9592599a033e55e6963662ccfbaf0e17eb83327988828073');
INSERT INTO public.events VALUES ('DIARY-1', 9, 'diary_due', 1, '2027-02-17', '2027-02-17 08:00:00.998792+00', 'holdback', 'system', '{"days": 60, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x2a97e3e8f8eaf5d265760cd5a7f840bde4d8263bd283b151779235eeee204c2d');
INSERT INTO public.events VALUES ('DIARY-1', 10, 'diary_due', 1, '2027-03-19', '2027-03-19 07:00:01.002403+00', 'holdback', 'system', '{"days": 90, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x0ef7855625f45e1d5032be1f3ae8e4e27e0ee364e4f2af9b58b0e65831e3d4d2');
INSERT INTO public.events VALUES ('DIARY-1', 11, 'diary_due', 1, '2027-04-18', '2027-04-18 07:00:00.994745+00', 'holdback', 'system', '{"days": 120, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x5352261cb8bc388e2dd13e42d3d1d16b96aaa2810107669855da55dc2b3d5159');
INSERT INTO public.events VALUES ('POSTED-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 05:58:39.192884+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xf288e75219fbd602e3fa3d50e36123d65866b827e613a3013ab40bc765cd0428');
INSERT INTO public.events VALUES ('POSTED-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 05:58:39.192884+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x462e994bc58b94df14e5eb6422aa00d42ea0675241f6335f6c67fcfe1e5996ca');
INSERT INTO public.events VALUES ('POSTED-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:39.192884+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\xe92798e49e92e6cb2a9d1c1ed5bd2228ecd082f2ee5feb14db4d5c715e89846a');
INSERT INTO public.events VALUES ('POSTED-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:39.192884+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P1", "rules_version": "1", "needs_approval": false}', '\x71a2ee6dd405523a8fe2f9a974cbe4275ba064b3dac8a9511964d9e59982c28a');
INSERT INTO public.events VALUES ('POSTED-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:39.192884+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "POSTED-1-P1"}', '\x7e45ba6c28b307162a7b4d796cd3464014f27759f96dca31ad045912411895d6');
INSERT INTO public.events VALUES ('POSTED-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 05:58:39.192884+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\xacd30b723336939eb8723f7f3013650138ceb742a6bf31ceae2c2888ba8eaf7b');
INSERT INTO public.events VALUES ('POSTED-1', 7, 'completion_documented', 1, '2026-12-19', '2026-12-20 05:58:39.261858+00', 'a supervisor', 'supervisor', '{"part": "all", "spent": "20000.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-18"}', '\xa109cec06ad23faf7285fdded0a05381efb8843c23a15a968c31827c8388bb3b');
INSERT INTO public.events VALUES ('POSTED-1', 8, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 05:58:39.261858+00', 'a supervisor', 'supervisor', '{"payable": "19000.00", "holdback": "0.00", "rules_version": "1"}', '\x12161f2439ec2d8d1ea2de8d52f2bdadc02fe45fc10d54694d9bbc1050a5f633');
INSERT INTO public.events VALUES ('POSTED-1', 9, 'payment_created', 1, '2026-12-19', '2026-12-20 05:58:39.261858+00', 'a supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P2", "rules_version": "1", "needs_approval": false}', '\x15195d0895e167cb43a5745d0580ef758924f760d655736e14ef7a8be4f7d6f0');
INSERT INTO public.events VALUES ('POSTED-1', 10, 'payment_released', 1, '2026-12-19', '2026-12-20 05:58:39.261858+00', 'a supervisor', 'supervisor', '{"amount": "8000.00", "payment": "POSTED-1-P2"}', '\xc1a09e578a66e26f79718e3cbb888a77a0a4461aa0f8c805cb7611bd801030a3');
INSERT INTO public.events VALUES ('POSTED-1', 11, 'payment_confirmed', 1, '2026-12-19', '2026-12-20 05:58:40.299978+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P1"}', '\x76d56f69fb1efa281e4fe11f4413e004a53dce68a6e93b157549ab7425b140e4');
INSERT INTO public.events VALUES ('POSTED-1', 12, 'payment_confirmed', 1, '2026-12-19', '2026-12-20 05:58:40.359072+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P2"}', '\x7cc5a2648525dce48935f216fa013518c17104434da204c1b75795a1127e8cc6');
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
INSERT INTO public.handoffs VALUES ('EVERY-1-P2', 'withheld', NULL, NULL, false, '2026-12-20 05:58:30.83102+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P1", "released_on": "2026-12-19", "policy_number": "P-4107"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P2", "released_on": "2026-12-19", "policy_number": "P-4107"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-02-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "claim_id": "DEMO-02", "payment_id": "DEMO-02-P1", "released_on": "2026-12-19", "policy_number": "P-4114"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-03-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "claim_id": "DEMO-03", "payment_id": "DEMO-03-P1", "released_on": "2026-12-19", "policy_number": "P-4121"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-04-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "claim_id": "DEMO-04", "payment_id": "DEMO-04-P1", "released_on": "2026-12-19", "policy_number": "P-4128"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-05-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "claim_id": "DEMO-05", "payment_id": "DEMO-05-P1", "released_on": "2026-12-19", "policy_number": "P-4135"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P1", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P2', 'register', 1, '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P2", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-08-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "claim_id": "DEMO-08", "payment_id": "DEMO-08-P1", "released_on": "2026-12-20", "policy_number": "P-4156"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-09-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "claim_id": "DEMO-09", "payment_id": "DEMO-09-P1", "released_on": "2026-12-20", "policy_number": "P-4163"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-10-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "claim_id": "DEMO-10", "payment_id": "DEMO-10-P1", "released_on": "2026-12-19", "policy_number": "P-4170"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P1", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P2", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DEMO-15-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "claim_id": "DEMO-15", "payment_id": "DEMO-15-P1", "released_on": "2026-12-19", "policy_number": "P-4205"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('DIARY-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "DIARY-1", "payment_id": "DIARY-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P3', 'register', 1, '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P3", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P4', 'register', 1, '{"kind": "interest", "split": {}, "amount": "271.73", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P4", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('INTAKE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "INTAKE-1", "payment_id": "INTAKE-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('LAPSE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "LAPSE-1", "payment_id": "LAPSE-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.037104+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P1', 'url', NULL, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:39.244281+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P2', 'url', NULL, '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P2", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 05:58:40.338717+00');
INSERT INTO public.inbox OVERRIDING SYSTEM VALUE VALUES (1, 'import', 'INTAKE-1 69202d6ebe4aa2c78889b9ba', 'INTAKE-1', true, '{"claim_id":"INTAKE-1","policy":{"number":"P-1","form":"TX-FRC","insured":"Sample Insured","limits":{"A":"300000.00","B":"30000.00","C":"150000.00"},"deductible":"1000.00","structures":[{"id":"house","coverage":"A","kind":"residence","functional_replacement_cost":"300000.00","below_grade_cost":"0.00","permanent_foundation_and_roof":true}]},"loss":{"occurred_on":"2026-11-04","reported_on":"2026-11-06","peril":"fire"},"commands":[{"type":"record_estimate","items":[{"id":"1","structure":"house","kind":"building","replacement_cost":"20000.00","functional_cost":"20000.00","actual_cash_value":"12000.00"}]}]}', true, 'a supervisor', 'supervisor', 'applied', NULL, 6, NULL, false, '2026-12-20 05:58:38.915162+00', '2026-12-20 05:58:38.915162+00', '2026-12-20 05:58:58.949743+00');
INSERT INTO public.migrations VALUES (1, '2026-12-20 05:58:26.918715+00');
INSERT INTO public.migrations VALUES (2, '2026-12-20 05:58:26.918715+00');
INSERT INTO public.migrations VALUES (3, '2026-12-20 05:58:26.918715+00');
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P1', 'acv_advance', 6800.00, 'released', '2026-12-19', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6800.00"}', NULL, NULL, true, '2026-12-20 05:58:27.925456+00');
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P2', 'holdback', 6700.00, 'released', '2026-12-19', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6700.00"}', NULL, NULL, true, '2026-12-20 05:58:27.98074+00');
INSERT INTO public.payments VALUES ('DEMO-02', 'DEMO-02-P1', 'acv_advance', 16800.00, 'released', '2026-12-19', '{"Ben Placeholder","Example Mortgage Co."}', '{"A": "14900.00", "B": "1900.00"}', NULL, NULL, true, '2026-12-20 05:58:28.124974+00');
INSERT INTO public.payments VALUES ('DEMO-03', 'DEMO-03-P1', 'acv_advance', 23000.00, 'released', '2026-12-19', '{"Cora Example"}', '{"A": "23000.00"}', NULL, NULL, true, '2026-12-20 05:58:28.282748+00');
INSERT INTO public.payments VALUES ('DEMO-04', 'DEMO-04-P1', 'acv_advance', 14500.00, 'released', '2026-12-19', '{"Dev Specimen"}', '{"A": "14500.00"}', NULL, NULL, true, '2026-12-20 05:58:28.516766+00');
INSERT INTO public.payments VALUES ('DEMO-05', 'DEMO-05-P1', 'acv_advance', 11800.00, 'released', '2026-12-19', '{"Elle Testcase"}', '{"A": "11800.00"}', NULL, NULL, true, '2026-12-20 05:58:28.739949+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P1', 'acv_advance', 14400.00, 'released', '2026-12-20', '{"Gia Sample","Example Mortgage Co."}', '{"A": "14400.00"}', NULL, NULL, true, '2026-12-20 05:58:28.911661+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P2', 'acv_advance', 2050.00, 'released', '2026-12-20', '{"Gia Sample"}', '{"C": "2050.00"}', NULL, NULL, true, '2026-12-20 05:58:28.911661+00');
INSERT INTO public.payments VALUES ('DEMO-08', 'DEMO-08-P1', 'acv_advance', 13200.00, 'released', '2026-12-20', '{"Hal Placeholder"}', '{"A": "13200.00"}', NULL, NULL, true, '2026-12-20 05:58:29.08551+00');
INSERT INTO public.payments VALUES ('DEMO-09', 'DEMO-09-P1', 'acv_advance', 5500.00, 'released', '2026-12-20', '{"Ida Example"}', '{"A": "5500.00"}', NULL, NULL, true, '2026-12-20 05:58:29.234738+00');
INSERT INTO public.payments VALUES ('DEMO-10', 'DEMO-10-P1', 'acv_advance', 8300.00, 'released', '2026-12-19', '{"Jo Specimen"}', '{"A": "8300.00"}', NULL, NULL, true, '2026-12-20 05:58:29.440321+00');
INSERT INTO public.payments VALUES ('DEMO-11', 'DEMO-11-P1', 'acv_advance', 179000.00, 'awaiting_approval', '2026-12-19', '{"Sample Family Trust","Example Mortgage Co."}', '{"A": "179000.00"}', NULL, NULL, false, '2026-12-20 05:58:29.760369+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P1', 'acv_advance', 9400.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "9400.00"}', NULL, NULL, true, '2026-12-20 05:58:29.974792+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P2', 'holdback', 4800.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "4800.00"}', NULL, NULL, true, '2026-12-20 05:58:30.082087+00');
INSERT INTO public.payments VALUES ('DEMO-15', 'DEMO-15-P1', 'acv_advance', 12000.00, 'released', '2026-12-19', '{"Nia Specimen"}', '{"A": "12000.00"}', NULL, NULL, true, '2026-12-20 05:58:30.488199+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P1', 'acv_advance', 59000.00, 'cancelled', '2026-12-19', '{"Sample Insured"}', '{"A": "59000.00"}', NULL, NULL, false, '2026-12-20 05:58:30.583217+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P2', 'acv_advance', 29000.00, 'voided', '2026-12-19', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, 'Invented.', false, '2026-12-20 05:58:30.706515+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P3', 'acv_advance', 29000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, NULL, true, '2026-12-20 05:58:30.867573+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P4', 'interest', 271.73, 'released', '2026-12-19', '{"Sample Insured"}', '{}', NULL, NULL, true, '2026-12-20 05:58:31.162606+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-prior36', 'prior', 100.00, 'prior', '2026-12-19', '{}', '{}', 'Invented', NULL, false, '2026-12-20 05:58:31.2506+00');
INSERT INTO public.payments VALUES ('LAPSE-1', 'LAPSE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:58:31.673978+00');
INSERT INTO public.payments VALUES ('DIARY-1', 'DIARY-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:58:34.787429+00');
INSERT INTO public.payments VALUES ('INTAKE-1', 'INTAKE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 05:58:38.966727+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P1', 'acv_advance', 11000.00, 'issued', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, false, '2026-12-20 05:58:39.192884+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P2', 'holdback', 8000.00, 'issued', '2026-12-19', '{"Sample Insured"}', '{"A": "8000.00"}', NULL, NULL, false, '2026-12-20 05:58:39.261858+00');
INSERT INTO public.requests VALUES ('made:6d3d2b4b-9bfa-4925-b814-91aef104b661', '2beaf3c98e5e34bedab1ba3811f8c7ede37edc301756d9c7d82afba6047a9935', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:26a4de72-a0f2-49e8-a4c3-df96e7c26cb8', '4f9376eeb3478b45738eb89fd68d0011471ade9c7e8bc2d82a1101307a547e94', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5aeeed16-cd86-40d3-aaea-5277cfae13d8', 'fff009817f68876b5f0f0dee5bd7ea867b4e594ab90fcbb9c3573a9f910e6a6a', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:171ae352-5cc6-4c09-9476-c7761f9dc8e9', 'aeaf157881b080a1ffb9a31ca794e30c6e68352e0b1e33a768507db9a551fbae', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:79d10e9a-618a-4550-8ec9-a503253b0b8e', 'c6d82ccb9af0cdb2087bdedecac6af2231e7ea0b680a65e981af0bc7d97a2af1', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2f2da147-e5ab-4214-bbb5-68c7effb9ed7', '3946008b1bf25585af89f92c7f6090f5a2c8d008b6d33abb6b58d76532a4e277', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:659cf9c9-9ae0-4aac-9b76-4fe7f7a3bacf', '1f80751fc0c1dbbadfbb656db63ce5af53fd66c4ff2b826c24d0d570201d079f', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3ac0614f-0646-4763-b235-eafce14dd480', 'f62e61894b388faae9bd2f88722484f8fc975589b5be7642ad56698fd68673f7', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:b48c2ff8-ccbf-4b04-b4c9-9beef4837642', '23661807a04142703ef318f3e22b20bfa7a61a635591b4d3f165748e210cdf9b', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2f818257-1dd5-41d3-b4c4-1049384d4887', '612fe16e586e8a688c67c2855f61471916d026ee6c759f56cf98ae942f350b51', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:48777b2a-73a8-41cb-8076-4a90eb44defa', '4b79e00b799b90fedaa2e4342e12b115d1dd3638d61627e25e43fea5c78623dc', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:03914182-71c1-4e6b-b34c-99491346d956', '9b408203492150e676c3fd7f02aa49a4061b4297b84a0967db7c7749765c983c', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:b0c50183-b446-440f-a4c2-93013fd591e7', 'fe4e894b250f40695f5cc14161d685f6bf29f54bf10447a6b56181e00a0126d7', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d16653f0-4a34-4dc7-9dcc-7d6c9490f162', '0596c41c1ca1b1e6dc6d4c6f9ba4bbd70386ed08fd5fe2542afa65e8ad84ad2f', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:f5f918ef-28e2-4d3c-af51-8dba0f4f8f22', '60422f877e103ecb6e4359a38711a22524d51af1d7dbcc4cdd3396f88f7eb5e9', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:b3d3846b-9f86-4e3d-b7d1-e5f7ceb63e42', 'c7da9d0b89ceb022d4e8ef78cb9e02bf9b9cddd74178160edc71da3fb3c5f8c8', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:f6162ed4-828a-4e88-b17a-299deb3c40c6', 'b1302932aabc81075dfc8309be7a9ff55eb9506501e02f865472feb31234aaca', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5a3ea23b-7a19-49f1-820c-88050b84e203', 'ccaf3140d352335168685d4f2fe7c86f505defbf02da4661aa04bdc6cdf9a644', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:1239e634-0e2a-4d45-8b5d-9e74774345b0', 'ca234fd7fc675162633e7eb7fcffc16295961e010cb63fc2e77214e5a5c0dbdd', '{"version":1,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a8272796-fd69-42a7-ab2f-358f48f90c9d', 'f69ec684e78a9180f52e3bf05b54ab26b4c5fff95eb5d34b52acd4ff2e09abb0', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:0eff8f15-665f-49e6-a301-32c969919486', 'b5a361449388deb3677b893088c5685ff2dbf575b3eefbbb7b22943d2f74d552', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:0dcec728-2a40-4c44-99d2-69ce9bca8578', '4768c08ca3295af7c5061e34c6de6cd38a2e2ba4e5222440f5f4457a927de6c2', '{"version":9,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:b503eceb-f836-4c05-a95c-0f4d213a95aa', '1d359db3b97b1afa8c6a1c461e251fd9f9f427455f9ae096f91273b94a7ccdeb', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:45d7298b-6c96-4553-92ec-36e0cf8437d7', '1483c845838fe835b8c91d03f4c85c64e5ac2dca6fe03b7c0f047e5317d61bd6', '{"version":6,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:3fdad703-05d6-4b23-b709-407d642ba19c', '2b9007e35b7407ae2e81fe9aeb6a3ebde552151233fae210873587454ba788b3', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:195188e1-80ed-4f0a-a506-47d3c73d2860', '1a1cccf8de5d9e23a1c22a67dda44d737884240400c0433791b62b19d220811d', '{"version":1,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:d0a24cd4-73db-4820-97b8-42e38ffa8821', '3f2c62ac46d6021c6c35f90aec809bf1ce5752017088892bc376b1f4e791acfd', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:76c993a8-ab04-49c1-a636-98bb8fbab2c4', 'df8f832f527a8af912f973b6a2322325bc609b39631a786ea14daec3fc51804f', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:da04de01-4a4c-4e4d-abd4-e8126b157346', '4064e521af026aea14b6bf4539876d3cb458dad7042f5d8eaaf68bf738f16b5f', '{"version":1,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:cd628db3-aea0-4564-b28d-2994cd80412d', '3f599cb8bb1ab7a048a3911d62d4a78e35147b1cf845b43206a60007e19d619d', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ad16b052-19ac-4a4a-9a38-42f3942e696d', '79af722c2ad2c021d2e5e304582cf8ff88820d1e4915451fb44769fc1ad17bd6', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:dd48e071-dcee-4d84-b4a9-859f1e89e2b0', 'bada22d2408b807784bc2fc50800795767f8d6340319972b23d05094cfba02b0', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:167fe858-4384-4182-8696-c545a7c41289', 'fdc340e0657f766fbb531d51cfd81fc4cdff45992dba2c8c7ce63f725479bfb1', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4101ec27-db85-4428-95bb-5ace14a674de', '0c1673f6393be53a408b3cc4bde36b564ab09ac493f3a50a54b43ec2ae7e6a8f', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:cf0c1f02-2644-4a0c-996d-fad529cb721c', 'd9438d440b77101f7a77edcd3e3de8f1dab3c89c27396ae8e5c4e404cd56bb82', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:bd415c19-59ef-49dd-9b82-764f95206a76', '47940348e2c57473cf5c701e3e1f013103c34d91261a2b4397b7e89735ceffba', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:98834cb1-9850-40ca-8727-289add04a9cc', 'eee8ad6940ccee6a473c643dd03a1cd8d388e2c91223ea71dd524b01914ab483', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0b07f035-ce83-4308-9d9b-464078a71bfb', 'da187ec706074a7959ef7f355ae7b7efbfd4b7d7d66e534c159b30b9c3d38479', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:3ab364c4-6d24-4ec7-bb91-b9356950cc39', 'f0cd34656e3d2a5cda9fb22754436663edd0558d3205be3f9d13c911dd5a8067', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5d55284e-9b91-4c7e-9945-81d2a6338b1e', '6aaaa2bcaadb433454331c287780354475a8ceaa04300ff09880d45e67b8e705', '{"version":9,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:b3f65606-48cc-4811-8a86-9c46725fed81', '35158b97f75ddee7b4da44969707fc7a946bcbdad1d471c465a8e4b5ee4091ff', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:f846c0f5-0a7d-4436-bb89-337d60ae27ed', '931c4d33fa06bffa2015c2871432579d62a4f00ef7a808f4f9b5a20d20de7b94', '{"version":14,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2033fd34-28ba-4276-9697-59d773da9b08', '1b92cbe5448e13b01f92f50137d20bf5b5e9e8fd69a9eed3de0c646cf6ea0c61', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:78c52b27-6b4e-4dfc-b99b-8c31d42c8118', 'd9c4376d4f23023db83ef40248fa4a59b3e166487d724e487ee0e64e30220241', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:07f3b23d-122e-42a1-9497-3d9459577cb4', '15ceffffd023379256dc2040e6c3fd2bf8aec231e6a98417367ded8c82809f4f', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:9f0674e3-2444-4809-9f0f-0639625add92', '56801a71f5586e1492838d8cc1fc2ee4f3e9d4d31498c936871ef47f2886d3c7', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:6091037a-3938-4c5b-9eea-061168229abf', 'b32980dc5ef78063fb4bc038e18de54fd0a1499c893f074398336c2a00832705', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:62b82776-8511-45ab-bf29-a6a106f35d06', '5238a7d59635b4820b4802e0bad78bf040573e0c533d5d64c5b388771cab62cf', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:169bc221-44e5-42ae-9ad9-37e15c9bccf6', '2a7300a002493a0f1af1002cd02e4dad8dc7d6fe020a696ef733a906bb3b4e09', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c902f4a2-1485-4dfe-95b6-d4630c1853fc', 'bd93e856098e91558dd1ab165da73c3499166f5770d6867ee844767787763cd8', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:9b5a2d99-eedb-4270-9273-ecec5704d46e', '649d73b0e4a906fa48c72474ac6fe019c959a47e140ff6661aa6102bab504df1', '{"version":9,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c84453a8-4ece-4654-bfdf-cbb353d90d2a', '0c5dc1dec1af89639294015932f079a2e0e5ac9c28ffcba50177f810533c4cf8', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5afce92d-f60e-49b6-aa54-f69b66592c97', 'c477a67a4b0dd1aa6ed4e92883049481166f5b71a3940926461596d26835fb6d', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:b1d4e47c-52f7-4b8f-b5ac-0fb846c78394', '506c3258146fd0f16a6d3ddfa1f56b2ce821038c40477384834cf77e41687d08', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:731eb6dd-829b-4a72-b61b-04ba3515cafd', '4da9e1549da20b91d82c9200893d91259a1e2ecee671744b54402698fd19493a', '{"version":14,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:e06b3b34-a167-4d1b-80ac-1218282c6daf', 'a0011bc3ec1d0825a315f5008bdd7d1c84666d1d6d30e4f2be9b913fafd6756d', '{"version":16,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:87c3abba-6356-4f51-8635-0a1188a7c9b1', '72222f295e67fcbd424b97bc6f34100ac31a342c85caa379c612380cbe159e92', '{"version":17,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:4e4bf3aa-a4ac-4e77-8d43-edeffd734642', 'a0871d0ca2d9414f4dc10abde2a80647bc308d0267b55cb11cad30978e2b17eb', '{"version":20,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:23936471-db23-499b-985a-7816828811dc', 'b752503c9f7ed4a06c3f5c52661c957b38a4e3a7c8981597b3e435091e756e6e', '{"version":22,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5cce2026-d1e2-425a-92e1-b65e4f738e3c', '2b71d3361db7a018a79d9feeb2ff1d49d2802f9f8e84d0b74012fb8dd693dec1', '{"version":24,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:ad26c10f-b387-4f41-aa07-f4a86702d662', '417c5509fdcb92d88f36eb24ac72cf1ff140acf9fa77430957572451ce4d8781', '{"version":27,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2f9ec444-0fd0-4256-bea6-a88b0d9e8027', '023a705bf215e0282e8ecbd4b171eae16d1fa5d55850c8204487698704ab0fec', '{"version":28,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:8874ea40-848c-4644-bd8d-bd2ee0be4005', '9ccdd080cbf0bdb62384d257efb5dd27db2af90d58f1c226b01eae149b63bac1', '{"version":29,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:8d429f69-ee65-4652-a1c5-0bf4b4409a2b', '0e7fbf2f3470a72a82879d633c3a96708b84bd8d3394d10370ca1b696dc11f3b', '{"version":30,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d5c22052-7439-4a0c-aa55-cd1637c48699', 'f1d824c542f08e1f7daa902cba9d24a08ad4306f174b5d32e71b5bb52026812a', '{"version":39,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:25b732e4-38a3-4fe5-8c2d-8167e31654f6', '0df1db601a2e3ac1f9d0405d524ae3e1c059394e242d81ba1ef4f2daffbfd6ce', '{"version":40,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c0720a82-9c75-4196-acb5-7a2a73a40a4f', '9a07e5e57497cd5702e7ae521a591492b95d8753d90a047618945b472f51a604', '{"version":41,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:10dbdcf7-d88f-4625-bdf8-7cee11e5b901', '728240d2318ef2543dd80acd8f2b598e507ee822fa026224f21814d207d6df3b', '{"version":43,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:28092d1c-a71d-48f8-a682-e051348a9588', '1ee4d65bdce1173ca7a33e908ebdf31b2a072f8379fbbe0cca2da6dd38e6142f', '{"version":45,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d4cb53c8-e3e9-4001-8b05-582347f2460c', '13588e953f8619a9760abf9f769fa2ab969b778aca0c0dfa887ec1db680d592c', '{"version":46,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:8957ca5e-0bbf-4a29-bd32-646c736b1686', '23a547f3746124698a917055ea557d60f5b8bd63f382905312594e2ab158c238', '{"version":47,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:6687d626-d8a2-4463-8598-aa6def630e02', 'ceeda51cdb0c4c756a2c8d66bba37deea201470f2169d2fa6c943b4501eb6d29', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:8873713b-3ae4-4b1e-8aea-be4a879259c8', '30918c0c45e3a0fd42f7c435fbed568a93f25bd932cc9cd4592390fe262000bd', '{"version":6,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:54cb1c3e-3502-4322-b086-002b733ebcb6', 'e05ac5e013015d17486e265b6301fde9f1560631628da58221b9fd211bb60234', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:7def2773-6955-4853-8843-9fba10207d85', '6bca22fa90b283efe6b1263a3dc50b89e471c060435f654b4265ba5008ead0fc', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a82ad971-954b-4f65-913c-fefcc4f65efb', '01ed3eccfa4be2be8a6a94b051de51999421abf1e7d327dc82c29e53e325ae6d', '{"version":31,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:a1c05af7-972d-4d04-9869-d6efcc3bbfe8', '04499a2860e7748c613a8fd0eb425364360d03c7bd059cd830dba2aedff9d623', '{"version":34,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5b7e3e3c-b6ac-4a3d-9ddf-3581d2c88975', '6cdc26aac62c0e7e7d5c43b3978beb2b53d4719a4d604dfcec12394924f61363', '{"version":35,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:82296457-379e-465d-aa7d-66543156934d', 'db24b9ea7c44ea336f457b7606b4ff626459e003abdd19913c3ad5f885bd7fc8', '{"version":36,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:56ad5a32-e233-429e-a36b-cef3ba806179', '40ac1f9e3d7664ce1d5a46978cf64fe4f70adc1a21f5c382ee732ac1e8952eff', '{"version":37,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:c537e9ac-4188-449c-9eff-03cf5fb31469', '48cdfce98a94e1f38d63cabf417a83cff753326f6a75b452f0f74c048aa94370', '{"version":38,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:32599fb9-c913-4ae4-9d08-b32202265810', '5436c20658e0a1c4d8aaba55b89d337c465163726208b6c0f289be613003e7a6', '{"version":6,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0b4de596-2ef9-4625-a7ad-b6107358216b', '1b396990e93685c339fcbd51cbca6d2c05be8e8b1624838b6669ad1b941d80fc', '{"version":10,"as_of":"2026-12-19"}');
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
INSERT INTO public.tallies VALUES ('task', 'diary', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'holdback_lapsed', 2, 22800.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-03', 1, 2400.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'holdback_lapsed', 2, 0.00, true);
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
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, 'Invented', 'viewer', '\x5773c5bb71759e960396e26725fbcf46e0a29b2f5c6251494f95adcbbb27178e', '2026-12-20 05:58:39.026822+00', NULL);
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
