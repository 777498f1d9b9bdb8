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
INSERT INTO public.batches VALUES (1, 'a supervisor', '2026-12-20 06:00:40.280979+00');
INSERT INTO public.claims VALUES ('DEMO-01', 11, '2026-12-20', 'settled', 'TX-FRC', 'TX', 'P-4107', 'Ana Sample', 'hail', '2026-08-22', '2026-08-24', 13500.00, 0.00, 13500.00, 0.00, 0.00, NULL, '{}', '''01'' ''4107'' ''ana'' ''demo'' ''p'' ''sample''', NULL, '2026-12-20 06:00:29.058716+00');
INSERT INTO public.claims VALUES ('DEMO-03', 10, '2026-12-20', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4121', 'Cora Example', 'windstorm', '2026-06-03', '2026-06-05', 23000.00, 6000.00, 23000.00, 0.00, 6000.00, '2027-05-31', '{}', '''03'' ''4121'' ''cora'' ''demo'' ''example'' ''p''', '2027-05-01 05:00:00+00', '2026-12-20 06:00:29.449788+00');
INSERT INTO public.claims VALUES ('DEMO-04', 8, '2026-12-20', 'awaiting_proof', 'TX-FRC', 'TX', 'P-4128', 'Dev Specimen', 'fire', '2026-09-16', '2026-09-18', 14500.00, 7600.00, 14500.00, 0.00, 7600.00, NULL, '{missing_documents}', '''04'' ''4128'' ''demo'' ''dev'' ''p'' ''specimen''', '2027-01-19 06:00:00+00', '2026-12-20 06:00:29.647436+00');
INSERT INTO public.claims VALUES ('DEMO-05', 8, '2026-12-20', 'holdback_lapsed', 'TX-FRC', 'TX', 'P-4135', 'Elle Testcase', 'hail', '2026-05-04', '2026-05-06', 11800.00, 0.00, 11800.00, 0.00, 0.00, NULL, '{}', '''05'' ''4135'' ''demo'' ''elle'' ''p'' ''testcase''', NULL, '2026-12-20 06:00:29.801836+00');
INSERT INTO public.claims VALUES ('DEMO-06', 1, '2026-12-20', 'awaiting_estimate', 'TX-FRC', 'TX', 'P-4142', 'Finn Mockup', 'hail', '2026-12-16', '2026-12-18', 0.00, 0.00, 0.00, 0.00, 0.00, '2027-06-16', '{}', '''06'' ''4142'' ''demo'' ''finn'' ''mockup'' ''p''', '2026-12-28 06:00:00+00', '2026-12-20 06:00:29.862365+00');
INSERT INTO public.claims VALUES ('DEMO-07', 9, '2026-12-20', 'repair_contracted', 'HO-4857', 'OH', 'P-4149', 'Gia Sample', 'fire', '2026-07-23', '2026-07-25', 16450.00, 7600.00, 16450.00, 0.00, 7600.00, NULL, '{}', '''07'' ''4149'' ''demo'' ''gia'' ''p'' ''sample''', '2027-01-19 05:00:00+00', '2026-12-20 06:00:30.048353+00');
INSERT INTO public.claims VALUES ('DEMO-08', 7, '2026-12-20', 'awaiting_repair', 'HO-4857', 'PA', 'P-4156', 'Hal Placeholder', 'water', '2026-07-13', '2026-07-15', 13200.00, 7600.00, 13200.00, 0.00, 7600.00, '2027-01-09', '{extension_request}', '''08'' ''4156'' ''demo'' ''hal'' ''p'' ''placeholder''', '2027-01-02 05:00:00+00', '2026-12-20 06:00:30.204348+00');
INSERT INTO public.claims VALUES ('DEMO-10', 7, '2026-12-20', 'awaiting_repair', 'HO-4857', 'IL', 'P-4170', 'Jo Specimen', 'smoke', '2026-11-05', '2026-11-07', 6400.00, 2400.00, 8300.00, 1900.00, 500.00, '2027-05-04', '{overpayment}', '''10'' ''4170'' ''demo'' ''jo'' ''p'' ''specimen''', '2027-04-04 05:00:00+00', '2026-12-20 06:00:30.506076+00');
INSERT INTO public.claims VALUES ('DEMO-11', 11, '2026-12-19', 'awaiting_payment', 'M0867DW', 'WA', 'P-4177', 'Sample Family Trust', 'fire', '2026-10-23', '2026-10-25', 179000.00, 91000.00, 0.00, 0.00, 270000.00, '2027-01-09', '{approval}', '''11'' ''4177'' ''demo'' ''family'' ''p'' ''sample'' ''trust''', '2027-01-02 08:00:00+00', '2026-12-20 06:00:30.739299+00');
INSERT INTO public.claims VALUES ('DEMO-12', 14, '2026-12-19', 'settled', 'M0867DW', 'WA', 'P-4184', 'Kit Testcase', 'falling_object', '2026-08-02', '2026-08-04', 14200.00, 0.00, 14200.00, 0.00, 0.00, NULL, '{}', '''12'' ''4184'' ''demo'' ''kit'' ''p'' ''testcase''', NULL, '2026-12-20 06:00:31.014261+00');
INSERT INTO public.claims VALUES ('DEMO-13', 5, '2026-12-19', 'denied', 'M0867DW', 'WA', 'P-4191', 'Lou Mockup', 'water', '2026-11-17', '2026-11-19', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''13'' ''4191'' ''demo'' ''lou'' ''mockup'' ''p''', NULL, '2026-12-20 06:00:31.169081+00');
INSERT INTO public.claims VALUES ('DEMO-14', 4, '2026-12-19', 'withdrawn', 'M0867DW', 'WA', 'P-4198', 'Max Example', 'vandalism', '2026-11-24', '2026-11-26', 0.00, 0.00, 0.00, 0.00, 0.00, NULL, '{}', '''14'' ''4198'' ''demo'' ''example'' ''max'' ''p''', NULL, '2026-12-20 06:00:31.345227+00');
INSERT INTO public.claims VALUES ('DEMO-15', 9, '2026-12-20', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4205', 'Nia Specimen', 'fire', '2026-09-11', '2026-09-13', 12000.00, 5000.00, 12000.00, 0.00, 5000.00, '2027-03-12', '{interest,missed_duty}', '''15'' ''4205'' ''demo'' ''nia'' ''p'' ''specimen''', '2027-02-10 06:00:00+00', '2026-12-20 06:00:31.476254+00');
INSERT INTO public.claims VALUES ('EVERY-1', 47, '2026-12-20', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-09-10', '2026-09-12', 29000.00, 40000.00, 29050.00, 50.00, 39950.00, '2027-07-07', '{overpayment}', '''1'' ''every'' ''insured'' ''p'' ''sample''', '2027-06-07 05:00:00+00', '2026-12-20 06:00:32.741548+00');
INSERT INTO public.claims VALUES ('DEMO-09', 8, '2026-12-20', 'repair_declined', 'HO-4857', 'VT', 'P-4163', 'Ida Example', 'ice_or_snow', '2026-10-11', '2026-10-13', 5500.00, 0.00, 5500.00, 0.00, 0.00, '2027-04-09', '{}', '''09'' ''4163'' ''demo'' ''example'' ''ida'' ''p''', '2027-04-10 04:00:00+00', '2026-12-20 06:00:32.789311+00');
INSERT INTO public.claims VALUES ('LAPSE-1', 10, '2027-05-04', 'holdback_lapsed', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 0.00, 11000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''lapse'' ''p'' ''sample''', NULL, '2027-05-04 07:00:00.995734+00');
INSERT INTO public.claims VALUES ('DIARY-1', 11, '2027-04-18', 'awaiting_repair', 'M0867DW', 'WA', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, NULL, '{diary,missed_duty}', '''1'' ''diary'' ''insured'' ''p'' ''sample''', '2027-05-18 07:00:00+00', '2027-04-18 07:00:00.998026+00');
INSERT INTO public.claims VALUES ('INTAKE-1', 6, '2026-12-20', 'awaiting_repair', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 11000.00, 8000.00, 11000.00, 0.00, 8000.00, '2027-05-05', '{missed_duty}', '''1'' ''insured'' ''intake'' ''p'' ''sample''', '2027-04-05 05:00:00+00', '2026-12-20 06:00:40.215331+00');
INSERT INTO public.claims VALUES ('POSTED-1', 12, '2026-12-20', 'settled', 'TX-FRC', 'TX', 'P-1', 'Sample Insured', 'fire', '2026-11-04', '2026-11-06', 19000.00, 0.00, 19000.00, 0.00, 0.00, NULL, '{missed_duty}', '''1'' ''insured'' ''p'' ''posted'' ''sample''', NULL, '2026-12-20 06:00:41.598191+00');
INSERT INTO public.claims VALUES ('DEMO-02', 8, '2026-12-20', 'awaiting_repair', 'TX-FRC', 'TX', 'P-4114', 'Ben Placeholder', 'hail', '2026-06-26', '2026-06-28', 16800.00, 10500.00, 16800.00, 0.00, 10500.00, '2026-12-25', '{}', '''02'' ''4114'' ''ben'' ''demo'' ''p'' ''placeholder''', '2026-12-26 06:00:00+00', '2026-12-20 06:00:29.225152+00');
INSERT INTO public.deadlines VALUES ('DEMO-01', 'acknowledge', '', '2026-09-08', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'complete_repair', 'house', '2027-03-12', 'insured', 'open', 'Complete the repair', 5000.00, 5000.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay_before_interest', '2026-12-08', '2027-02-08', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'pay', '2026-12-08', '2026-12-15', 'insurer', 'late', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-01', 'complete_repair', 'house', '2027-02-20', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'acknowledge', '', '2026-07-13', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-02', 'complete_repair', 'house', '2026-12-25', 'insured', 'open', 'Complete the repair', 10500.00, 10500.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'acknowledge', '', '2026-06-22', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'pay_before_interest', '2026-09-26', '2026-11-25', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-03', 'complete_repair', 'house', '2027-05-31', 'insured', 'open', 'Complete the repair', 6000.00, 6000.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'acknowledge', '', '2026-10-05', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-04', 'complete_repair', 'house', '2027-03-17', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'acknowledge', '', '2026-05-21', 'insurer', 'met', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-05', 'complete_repair', 'house', '2026-11-02', 'insured', 'lapsed', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'acknowledge', '', '2027-01-04', 'insurer', 'open', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-06', 'complete_repair', 'house', '2027-06-16', 'insured', 'open', 'Complete the repair', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-07', 'contract_repair', 'house', '2027-01-19', 'insured', 'met', 'Contract for the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-08', 'contract_repair', 'house', '2027-01-09', 'insured', 'open', 'Contract for the repair', 7600.00, 7600.00);
INSERT INTO public.deadlines VALUES ('DEMO-10', 'contract_repair', 'house', '2027-05-04', 'insured', 'open', 'Contract for the repair', 2400.00, 2400.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'acknowledge', '', '2026-11-06', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'investigate', '', '2026-11-24', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'report_improvement', 'kitchen', '2027-01-09', 'insured', 'open', 'Notify the insurer of the improvement', 50000.00, 50000.00);
INSERT INTO public.deadlines VALUES ('DEMO-11', 'claim_holdback', '', '2027-04-21', 'insured', 'open', 'Claim the holdback', 91000.00, 41000.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'acknowledge', '', '2026-08-18', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'investigate', '', '2026-09-03', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-12', 'claim_holdback', '', '2027-01-29', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'acknowledge', '', '2026-12-07', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-13', 'investigate', '', '2026-12-21', 'insurer', 'met', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-14', 'acknowledge', '', '2026-12-11', 'insurer', 'met', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'acknowledge', '', '2026-09-28', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DEMO-15', 'decide', '', '2026-10-16', 'insurer', 'missed', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay', '2026-12-20', '2026-12-29', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'met', 'Complete the repair', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay_before_interest', '2026-09-13', '2026-11-30', 'insurer', 'late', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide', '', '2026-10-28', 'insurer', 'late', 'Accept or reject in writing, or say that more time is needed', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'pay', '2026-12-20', '2027-01-13', 'insurer', 'met', 'Pay what was accepted or earned', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'acknowledge', '', '2026-10-12', 'insurer', 'late', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'decide_after_more_time', '', '2027-02-18', 'insurer', 'met', 'Accept or reject in writing', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('EVERY-1', 'complete_repair', 'house', '2027-07-07', 'insured', 'open', 'Complete the repair', 40000.00, 40000.00);
INSERT INTO public.deadlines VALUES ('DEMO-09', 'claim_holdback', '', '2027-04-09', 'insured', 'open', 'Tell the insurer that the holdback will be claimed', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('LAPSE-1', 'claim_holdback', '', '2027-05-03', 'insured', 'lapsed', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'acknowledge', '', '2026-11-23', 'insurer', 'late', 'Acknowledge the claim', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'claim_holdback', '', '2027-05-03', 'insured', 'met', 'Claim the holdback', 0.00, 0.00);
INSERT INTO public.deadlines VALUES ('DIARY-1', 'investigate', '', '2026-12-07', 'insurer', 'missed', 'Finish investigating', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'acknowledge', '', '2026-11-23', 'insurer', 'missed', 'Acknowledge the claim, begin investigating and ask for documents', NULL, 0.00);
INSERT INTO public.deadlines VALUES ('INTAKE-1', 'complete_repair', 'house', '2027-05-05', 'insured', 'open', 'Complete the repair', 8000.00, 8000.00);
INSERT INTO public.deadlines VALUES ('POSTED-1', 'pay_before_interest', '2026-12-20', '2027-02-18', 'insurer', 'met', 'Pay before interest begins', NULL, 0.00);
INSERT INTO public.documents OVERRIDING SYSTEM VALUE VALUES (1, 'DEMO-01', 8, 'paid_receipts', 'a.pdf', 'application/pdf', '\x255044462d696e76656e746564', 'ffd08cf88ee666b7de08ef1932780973e26d67dab59230c17db9b8ad3bce5ad6', 'a supervisor', '2026-12-20 06:00:40.278124+00');
INSERT INTO public.events VALUES ('DEMO-01', 1, 'claim_opened', 1, '2026-08-24', '2026-12-20 06:00:28.837113+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-08-22", "reported_on": "2026-08-24"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4107", "insured": "Ana Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x766d360f0a9a763156c14797e43a1a3e036ff8798da01f374bc0aa5ed5734afc');
INSERT INTO public.events VALUES ('DEMO-01', 2, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:28.837113+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-08", "citation": "Tex. Ins. Code 542.055"}', '\x60246813ae8f917c2cb3c67ba55746c05bd91f66cf7faa1793782cfc323a723c');
INSERT INTO public.events VALUES ('DEMO-01', 3, 'claim_acknowledged', 1, '2026-08-25', '2026-12-20 06:00:28.938939+00', 'demo supervisor', 'supervisor', '{}', '\xf0a63b3a90d24ce6ee47ce10a8cc66d93b5001f00f2c9874140cbf858284fda9');
INSERT INTO public.events VALUES ('DEMO-01', 4, 'estimate_recorded', 1, '2026-09-01', '2026-12-20 06:00:28.99699+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\x33dd1044dc08a8adbd8e475bc8321022ebad46d41ff5f3f6ecaab74320bf254c');
INSERT INTO public.events VALUES ('DEMO-01', 5, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:28.99699+00', 'demo supervisor', 'supervisor', '{"payable": "6800.00", "holdback": "7200.00", "rules_version": "1"}', '\xd125488526d724646d721a5b743d3e92141bb768624594502d4dd2485c0cd32b');
INSERT INTO public.events VALUES ('DEMO-01', 6, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:28.99699+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P1", "rules_version": "1", "needs_approval": false}', '\x58ae7ca9b9b473dcad48e0b7f32f8cb6448129081e9f86c94329ca2e7c373e03');
INSERT INTO public.events VALUES ('DEMO-01', 7, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:28.99699+00', 'demo supervisor', 'supervisor', '{"amount": "6800.00", "payment": "DEMO-01-P1"}', '\xbe3a61dea44328a6bc2cb4f400c2e6bddfe72bb1300e2c3a92100ed2747105dc');
INSERT INTO public.events VALUES ('DEMO-01', 8, 'completion_documented', 1, '2026-12-08', '2026-12-20 06:00:29.058716+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "19500.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-05"}', '\x0d995bfada8aa91e3ff8cd1a640bfe965b32109e88557f6b5d88bccd6f0ca423');
INSERT INTO public.events VALUES ('DEMO-01', 9, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.058716+00', 'demo supervisor', 'supervisor', '{"payable": "13500.00", "holdback": "0.00", "rules_version": "1"}', '\xa52bc4dd5979f059d8fd45d27341c06d1a011144208634f825b5ecd4dd54bcdc');
INSERT INTO public.events VALUES ('DEMO-01', 10, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.058716+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "payment": "DEMO-01-P2", "rules_version": "1", "needs_approval": false}', '\x19778578da23d61f6ea84c3577228e0192da49f69255e53a4c826f0d2024465f');
INSERT INTO public.events VALUES ('DEMO-01', 11, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.058716+00', 'demo supervisor', 'supervisor', '{"amount": "6700.00", "payment": "DEMO-01-P2"}', '\x9e4c109264725a555d2f4fddb78a63c03337ba3bf815506f7e73bcedbcc6752c');
INSERT INTO public.events VALUES ('DEMO-02', 1, 'claim_opened', 1, '2026-06-28', '2026-12-20 06:00:29.127419+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof, siding and fence", "occurred_on": "2026-06-26", "reported_on": "2026-06-28"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4114", "insured": "Ben Placeholder", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}, {"id": "fence", "kind": "not_a_building", "coverage": "B", "below_grade_cost": "0.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "1%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x6226aa2aca700daeba0db6fcf476e27123cb120e74708b8c1b81603d42106249');
INSERT INTO public.events VALUES ('DEMO-02', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 06:00:29.127419+00', 'holdback', 'system', '{"act": "Complete the repair", "name": "complete_repair", "party": "insured", "due_on": "2026-12-25", "subject": "house", "days_before": 7}', '\xfa74f1824f6a4bfb104c6ab692a5eb63e2c2fbaf4b742cc29a4a11fcc5017edf');
INSERT INTO public.events VALUES ('DEMO-02', 3, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:29.127419+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-07-13", "citation": "Tex. Ins. Code 542.055"}', '\xc4fb5bcf8875e2050b432c4209de90f974219038b4ddcf6f626072c8d51f158e');
INSERT INTO public.events VALUES ('DEMO-02', 4, 'claim_acknowledged', 1, '2026-06-29', '2026-12-20 06:00:29.181125+00', 'demo supervisor', 'supervisor', '{}', '\x4d8c04a398525ce8ae3d4d90474bbf0373a3c806d407d6de27932674fed6442f');
INSERT INTO public.events VALUES ('DEMO-02', 5, 'estimate_recorded', 1, '2026-07-05', '2026-12-20 06:00:29.225152+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}, {"id": "2", "kind": "building", "structure": "house", "description": "Cedar siding, west wall", "functional_cost": "8400.00", "replacement_cost": "8400.00", "actual_cash_value": "5100.00"}, {"id": "3", "kind": "building", "structure": "fence", "description": "Privacy fence", "functional_cost": "3200.00", "replacement_cost": "3200.00", "actual_cash_value": "1900.00"}]}', '\xd77829128b0312a6f204a48e9c831a4b3c1ccef842971b495b5467fc3836d9d6');
INSERT INTO public.events VALUES ('DEMO-02', 6, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.225152+00', 'demo supervisor', 'supervisor', '{"payable": "16800.00", "holdback": "10500.00", "rules_version": "1"}', '\x908217c9f645a7f5db91b3af1b61c4f9400864506db8d0b1ac1abcb38cde23cf');
INSERT INTO public.events VALUES ('DEMO-02', 7, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.225152+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "payment": "DEMO-02-P1", "rules_version": "1", "needs_approval": false}', '\xc12cebd98159e4a147a1b0569e3199c7c4e21bf3698d98af9d8158c49c5eae21');
INSERT INTO public.events VALUES ('DEMO-02', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.225152+00', 'demo supervisor', 'supervisor', '{"amount": "16800.00", "payment": "DEMO-02-P1"}', '\x2231a7d6248757d74db7e6a39dc96ddc52491bfbef8e5023bf44026c5e681d59');
INSERT INTO public.events VALUES ('DEMO-03', 1, 'claim_opened', 1, '2026-06-05', '2026-12-20 06:00:29.301314+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "windstorm", "description": "Wind lifted the tile roof", "occurred_on": "2026-06-03", "reported_on": "2026-06-05"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4121", "insured": "Cora Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "tile", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2016, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x7c287ef826c3ab79d9606f42a21defaf70eb9dab78acd8a8e90294f9bd2fe21a');
INSERT INTO public.events VALUES ('DEMO-03', 2, 'window_lapsed', 1, '2026-12-20', '2026-12-20 06:00:29.301314+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-12-02", "subject": "house"}', '\xe1c684b084cd5ab088a61692f9bffa27f50c4ed91219b1ff6cdcede3a3e2e6ce');
INSERT INTO public.events VALUES ('DEMO-03', 3, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:29.301314+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-06-22", "citation": "Tex. Ins. Code 542.055"}', '\xf7b2092762c79bf2f1301cf87b7d196634ed31a547ca5d3d134b64e9fe4c181f');
INSERT INTO public.events VALUES ('DEMO-03', 4, 'claim_acknowledged', 1, '2026-06-06', '2026-12-20 06:00:29.357187+00', 'demo supervisor', 'supervisor', '{}', '\x89838ba39f50f571f0776ddc12033cfc286731dea19bbb7df92a74c602c3f04a');
INSERT INTO public.events VALUES ('DEMO-07', 9, 'repair_contracted', 1, '2026-10-21', '2026-12-20 06:00:30.048353+00', 'demo supervisor', 'supervisor', '{"same_use": true, "contracted_on": "2026-10-18"}', '\xc96ed4c869846228d2aadacc9ba702f944e18ff1ba16f3caf7d71cef593a8d32');
INSERT INTO public.events VALUES ('DEMO-03', 5, 'estimate_recorded', 1, '2026-06-13', '2026-12-20 06:00:29.397022+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Clay tile roof", "functional_cost": "30000.00", "replacement_cost": "30000.00", "actual_cash_value": "15000.00"}]}', '\x5328971d8777247cc6027090a2eb7c292baf1ad8787dcf4915376dc48707d2a6');
INSERT INTO public.events VALUES ('DEMO-03', 6, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.397022+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "0.00", "rules_version": "1"}', '\x7fb0b723b83df6cb6b03c4d83d059381ffebf6d0b0700c676d5e62791edd7e1e');
INSERT INTO public.events VALUES ('DEMO-03', 7, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.397022+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "payment": "DEMO-03-P1", "rules_version": "1", "needs_approval": false}', '\x42d6e4acb07bbad1b62845a3cba95596b82eefe048de5a6b1161ab6fbfa00dfd');
INSERT INTO public.events VALUES ('DEMO-03', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.397022+00', 'demo supervisor', 'supervisor', '{"amount": "23000.00", "payment": "DEMO-03-P1"}', '\x2d40920d0112b78d7559689ed833326e44be9c246715319fd845ad8409638ce4');
INSERT INTO public.events VALUES ('DEMO-03', 9, 'extension_requested', 1, '2026-11-22', '2026-12-20 06:00:29.449788+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-11-19", "on_insurer_form": true}', '\x60e1e2a3dce0ded9a15932f83d74ae72c9e28bf8cf50609f044a3274f7e479a9');
INSERT INTO public.events VALUES ('DEMO-03', 10, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.449788+00', 'demo supervisor', 'supervisor', '{"payable": "23000.00", "holdback": "6000.00", "rules_version": "1"}', '\x88e549da2a8cdc6a5c2e1bf117b507c45412f5e6bfa7d502a0aa0b2b05acfde7');
INSERT INTO public.events VALUES ('DEMO-04', 1, 'claim_opened', 1, '2026-09-18', '2026-12-20 06:00:29.514493+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Kitchen fire", "occurred_on": "2026-09-16", "reported_on": "2026-09-18"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4128", "insured": "Dev Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xc106d2ed4492b8d054202bd35b6a68ec759fec1dbb1992346104eafc17547912');
INSERT INTO public.events VALUES ('DEMO-04', 2, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:29.514493+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-05", "citation": "Tex. Ins. Code 542.055"}', '\xd295270a507c10efb0fd930ea421a4d300d2a912a80f39710c4d2d46d2722230');
INSERT INTO public.events VALUES ('DEMO-04', 3, 'claim_acknowledged', 1, '2026-09-19', '2026-12-20 06:00:29.568335+00', 'demo supervisor', 'supervisor', '{}', '\x7d80bf3d1536ab9a6a247612f7cc6450fe74fb465224e84ce4aeba3396af63b7');
INSERT INTO public.events VALUES ('DEMO-04', 4, 'estimate_recorded', 1, '2026-09-26', '2026-12-20 06:00:29.605517+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "appliance", "structure": "house", "description": "Range and hood", "functional_cost": "2400.00", "replacement_cost": "2400.00", "actual_cash_value": "1300.00"}]}', '\xee1d0448a4a57b076546fe8b87a07816c721e458577a20c0a093844436d85531');
INSERT INTO public.events VALUES ('DEMO-04', 5, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.605517+00', 'demo supervisor', 'supervisor', '{"payable": "14500.00", "holdback": "7600.00", "rules_version": "1"}', '\x266d5a5d7a6e5ae6a4643ac8e5b5f9d7cb2fc1656cabf8f48b8effc483bcfd8f');
INSERT INTO public.events VALUES ('DEMO-04', 6, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.605517+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "payment": "DEMO-04-P1", "rules_version": "1", "needs_approval": false}', '\x13af3a6ee66e45f1eb5d8f4e4ccfc8f8be2971bf106fa4d26fa6614c67c7d7f1');
INSERT INTO public.events VALUES ('DEMO-04', 7, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.605517+00', 'demo supervisor', 'supervisor', '{"amount": "14500.00", "payment": "DEMO-04-P1"}', '\xccf764c8b53b97a3dc4da3b7c2fce29dc1b2c4044b910f3df2057d5fae82d686');
INSERT INTO public.events VALUES ('DEMO-04', 8, 'completion_documented', 1, '2026-12-14', '2026-12-20 06:00:29.647436+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "21800.00", "documents": ["completion_certificate"], "structure": "house", "completed_on": "2026-12-11"}', '\x774c1b051a6c6643ef7db3936604f760edb5b87ba9e621beb69f777e8fcc9110');
INSERT INTO public.events VALUES ('DEMO-06', 1, 'claim_opened', 1, '2026-12-18', '2026-12-20 06:00:29.862365+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail; not yet inspected", "occurred_on": "2026-12-16", "reported_on": "2026-12-18"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4142", "insured": "Finn Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}], "wind_hail_deductible": "2%"}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xff0f95cd725adf4e6d6da753f30d7ff7fe952822dab729ad26eafcaf6dbac757');
INSERT INTO public.events VALUES ('DEMO-07', 1, 'claim_opened', 1, '2026-07-25', '2026-12-20 06:00:29.948122+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Fire in the front parlor", "occurred_on": "2026-07-23", "reported_on": "2026-07-25"}, "policy": {"form": "HO-4857", "state": "OH", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4149", "insured": "Gia Sample", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x415c2a76bc5922575f4f521f2b439ca22dbe6dfd8d9142122816e6ac67f75605');
INSERT INTO public.events VALUES ('DEMO-07', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 06:00:29.948122+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-19", "subject": "house", "days_before": 30}', '\xa4d16ebe4e26727c349f7c93d418860ae7abb06725e1286d60f6e8c75fae0077');
INSERT INTO public.events VALUES ('DEMO-07', 3, 'estimate_recorded', 1, '2026-08-02', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}, {"id": "2", "kind": "carpet", "structure": "house", "description": "Carpet", "functional_cost": "3000.00", "replacement_cost": "3000.00", "actual_cash_value": "1200.00"}, {"id": "3", "kind": "personal_property", "description": "Sofa and chairs", "functional_cost": "4100.00", "replacement_cost": "4100.00", "actual_cash_value": "2050.00"}]}', '\xdf6033b2d66e57407daea058f8e9e3e399ed4b24148907edcbf46b1f5b9a50a5');
INSERT INTO public.events VALUES ('DEMO-07', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"payable": "16450.00", "holdback": "7600.00", "rules_version": "1"}', '\xa2d4e055f561f7980ddd9857e580ca9d5d39be47bed57d968508c90e6c0b69ce');
INSERT INTO public.events VALUES ('DEMO-07', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "payment": "DEMO-07-P1", "rules_version": "1", "needs_approval": false}', '\xa90b4e68784b3ab712201a3e1eb30327ed9b880d89b2189b207e4f77270fd3c8');
INSERT INTO public.events VALUES ('DEMO-07', 6, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "payment": "DEMO-07-P2", "rules_version": "1", "needs_approval": false}', '\x96801861a2f9d8d525a6695a3457b70bcb40608dfcd8889770be629e4d9bd320');
INSERT INTO public.events VALUES ('DEMO-07', 7, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"amount": "14400.00", "payment": "DEMO-07-P1"}', '\x83c6cf4659d45a09fe1365f49c279106d8dafbe21c6f1ea407a85bdd67f2e6df');
INSERT INTO public.events VALUES ('DEMO-07', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.999163+00', 'demo supervisor', 'supervisor', '{"amount": "2050.00", "payment": "DEMO-07-P2"}', '\x0b54778985f1d9254c5697573fac1c81b21a1826c8676d8dc6fc8b4a00e72ff5');
INSERT INTO public.events VALUES ('DEMO-05', 1, 'claim_opened', 1, '2026-05-06', '2026-12-20 06:00:29.702198+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "hail", "description": "Hail to the roof", "occurred_on": "2026-05-04", "reported_on": "2026-05-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4135", "insured": "Elle Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "roofing": "composition", "coverage": "A", "below_grade_cost": "0.00", "roof_replaced_year": 2014, "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xe41cc92a28883157930e939cdddaac93a1cab6abbc174e33517cc376cabddfff');
INSERT INTO public.events VALUES ('DEMO-05', 2, 'window_lapsed', 1, '2026-12-20', '2026-12-20 06:00:29.702198+00', 'holdback', 'system', '{"name": "complete_repair", "due_on": "2026-11-02", "subject": "house"}', '\xa579b02916ecd032f887a40489efa2d240c8a6e660864e4247ffdcf4b1d53517');
INSERT INTO public.events VALUES ('DEMO-05', 3, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:29.702198+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-05-21", "citation": "Tex. Ins. Code 542.055"}', '\xf6802949955a552d8b8a80335ad3ca5a717382dd74635eade7710a5a2fcef813');
INSERT INTO public.events VALUES ('DEMO-05', 4, 'claim_acknowledged', 1, '2026-05-07', '2026-12-20 06:00:29.754092+00', 'demo supervisor', 'supervisor', '{}', '\xb182af5cb4c6a5d9cc902014a1e5b2eb6e856032aab44970e7fc5e77cacc3c69');
INSERT INTO public.events VALUES ('DEMO-05', 5, 'estimate_recorded', 1, '2026-05-14', '2026-12-20 06:00:29.801836+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "roof_surface", "structure": "house", "description": "Laminated shingles, with felt", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "9000.00"}]}', '\x1909dbd0e14b2e2729866a74a919611a658745205352c17b96c6b92fe2911cf3');
INSERT INTO public.events VALUES ('DEMO-05', 6, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:29.801836+00', 'demo supervisor', 'supervisor', '{"payable": "11800.00", "holdback": "0.00", "rules_version": "1"}', '\x8cbc1329d9c6f48242d687442677140f7d32dd8992ced2ecf9e0c319a39edc07');
INSERT INTO public.events VALUES ('DEMO-05', 7, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:29.801836+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "payment": "DEMO-05-P1", "rules_version": "1", "needs_approval": false}', '\x7a5f2d3cb3b67760f2f05ec7411b69e14381ab143a60cf5b3e4fe78e931f9e0b');
INSERT INTO public.events VALUES ('DEMO-05', 8, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:29.801836+00', 'demo supervisor', 'supervisor', '{"amount": "11800.00", "payment": "DEMO-05-P1"}', '\xad943f2b1f6fc6888a4f72b14f65bc92c199ce2b760dc4e97a56b0ee3ac759a9');
INSERT INTO public.events VALUES ('DEMO-08', 1, 'claim_opened', 1, '2026-07-15', '2026-12-20 06:00:30.103042+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Burst pipe above the dining room", "occurred_on": "2026-07-13", "reported_on": "2026-07-15"}, "policy": {"form": "HO-4857", "state": "PA", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4156", "insured": "Hal Placeholder", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x29c8b3b3673b7875b81f7035d51925202762d0cd3c4c82fc269f0670fff4e61e');
INSERT INTO public.events VALUES ('DEMO-08', 2, 'reminder_due', 1, '2026-12-20', '2026-12-20 06:00:30.103042+00', 'holdback', 'system', '{"act": "Contract for the repair", "name": "contract_repair", "party": "insured", "due_on": "2027-01-09", "subject": "house", "days_before": 30}', '\xc319c1c9b7d69ffd328034bfbc23131640b3e0c70f71677e3d9349a2250af0ff');
INSERT INTO public.events VALUES ('DEMO-08', 3, 'estimate_recorded', 1, '2026-07-23', '2026-12-20 06:00:30.162928+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Plaster on lath, replaced with drywall", "functional_cost": "21800.00", "replacement_cost": "31500.00", "actual_cash_value": "14200.00"}]}', '\x8a823e228106730d0b870e82c827cb0056ae119bade9287e9c7297f77b617999');
INSERT INTO public.events VALUES ('DEMO-08', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:30.162928+00', 'demo supervisor', 'supervisor', '{"payable": "13200.00", "holdback": "7600.00", "rules_version": "1"}', '\xf563cfb87fa8f40b68f7260f3b03ded1f389f73e2714d43213030d4fdc45973d');
INSERT INTO public.events VALUES ('DEMO-08', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:30.162928+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "payment": "DEMO-08-P1", "rules_version": "1", "needs_approval": false}', '\xf29db715cd3fd6f3bec342519ef2db7a99cca8acc2514e0c1e61c6ddd2268739');
INSERT INTO public.events VALUES ('DEMO-08', 6, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:30.162928+00', 'demo supervisor', 'supervisor', '{"amount": "13200.00", "payment": "DEMO-08-P1"}', '\x4f9fb4c4f01fecb3100702865c2e0ff58d51bb37cc017eeeca3bec4219519419');
INSERT INTO public.events VALUES ('DEMO-08', 7, 'extension_requested', 1, '2026-12-17', '2026-12-20 06:00:30.204348+00', 'demo supervisor', 'supervisor', '{"mailed_on": "2026-12-14", "on_insurer_form": true}', '\x15fc5b59c9a55670d3aabf16dad8c6d8f917d3b048d214069f1f7361d6d4701b');
INSERT INTO public.events VALUES ('DEMO-09', 1, 'claim_opened', 1, '2026-10-13', '2026-12-20 06:00:30.254571+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "ice_or_snow", "description": "Ice dam; the house is underinsured", "occurred_on": "2026-10-11", "reported_on": "2026-10-13"}, "policy": {"form": "HO-4857", "state": "VT", "limits": {"A": "275000.00", "B": "27500.00", "C": "137500.00"}, "number": "P-4163", "insured": "Ida Example", "deductible": "500.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "400000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x9f67f42e73a386836ce63933f4a6405af1342454c5f50bd56c1ad122221ab2b4');
INSERT INTO public.events VALUES ('DEMO-11', 9, 'estimate_recorded', 1, '2026-11-05', '2026-12-20 06:00:30.739299+00', 'demo adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Rebuild", "functional_cost": "270000.00", "replacement_cost": "400000.00", "actual_cash_value": "180000.00"}, {"id": "2", "kind": "code_upgrade", "structure": "house", "description": "Seismic ties and sprinklers", "functional_cost": "30000.00", "replacement_cost": "30000.00"}]}', '\x53c0d4f369c079a53ad7c75e7faf5107d790065b30e68d92e80152bc9026aa02');
INSERT INTO public.events VALUES ('DEMO-11', 10, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 06:00:30.739299+00', 'demo adjuster', 'adjuster', '{"payable": "179000.00", "holdback": "91000.00", "rules_version": "1"}', '\x0dc56b930548617cd8503f93bdbdb121b1c10c36e81bb37af0c2c97c1817dd5e');
INSERT INTO public.events VALUES ('DEMO-11', 11, 'payment_created', 1, '2026-12-19', '2026-12-20 06:00:30.739299+00', 'demo adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "179000.00"}, "amount": "179000.00", "payees": ["Sample Family Trust", "Example Mortgage Co."], "payment": "DEMO-11-P1", "rules_version": "1", "needs_approval": true}', '\x35ddb5a4aaaea4b01f99a1566ce62c69f39557a7d8742c79f711ac425756efb4');
INSERT INTO public.events VALUES ('DEMO-12', 1, 'claim_opened', 1, '2026-08-04', '2026-12-20 06:00:30.806101+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "falling_object", "description": "A fir fell on the porch", "occurred_on": "2026-08-02", "reported_on": "2026-08-04"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4184", "insured": "Kit Testcase", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x8b822ddd0e921a11d5801e571495a2aba2d63bb6f9c7a8edeea5839d7fc9258d');
INSERT INTO public.events VALUES ('DEMO-12', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:30.806101+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-08-18", "citation": "WAC 284-30-360"}', '\x381e7babadf53cc5e24a99acbf24ec4b9217c4645ffb387e6bc84021167049e9');
INSERT INTO public.events VALUES ('DEMO-12', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:30.806101+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-09-03", "citation": "WAC 284-30-370"}', '\xb0d7cb09ab5f31a1fee3d2d55443a183b6ab114afc3ffe88c8ec5c111e4cecfb');
INSERT INTO public.events VALUES ('DEMO-12', 4, 'claim_acknowledged', 1, '2026-08-05', '2026-12-20 06:00:30.859743+00', 'demo supervisor', 'supervisor', '{}', '\xa63e7d0d2a41ea93b131caa6e7535bc7596e73bec5167b89e81978e29fae37aa');
INSERT INTO public.events VALUES ('DEMO-12', 5, 'investigation_finished', 1, '2026-08-09', '2026-12-20 06:00:30.894795+00', 'demo supervisor', 'supervisor', '{}', '\x2d9f4b2aa53832d17c9895d3c1281d57a81c0b37f3a06056a34f0d90cb3dcd88');
INSERT INTO public.events VALUES ('DEMO-09', 2, 'estimate_recorded', 1, '2026-10-21', '2026-12-20 06:00:30.30227+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Ceilings and trim", "functional_cost": "9000.00", "replacement_cost": "9000.00", "actual_cash_value": "6000.00"}]}', '\x54ed812f2bb51bfc9a778d7b96a2bb05df3a756083dc8fd792b78462f443b85e');
INSERT INTO public.events VALUES ('DEMO-09', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:30.30227+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "1804.69", "rules_version": "1"}', '\x1cdd13e4be57938a35c01d47be2ad532830e21a27e548dad72931ccc46c3a3ae');
INSERT INTO public.events VALUES ('DEMO-09', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:30.30227+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "payment": "DEMO-09-P1", "rules_version": "1", "needs_approval": false}', '\x79d5aafc0c9ec98d4f635959075dc4f58054c0ff26062fba79ac3486befce6c4');
INSERT INTO public.events VALUES ('DEMO-09', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:30.30227+00', 'demo supervisor', 'supervisor', '{"amount": "5500.00", "payment": "DEMO-09-P1"}', '\xde076589af4064ae4e8e895db8ccc14cd133e340de35755bf077427c4fa4349f');
INSERT INTO public.events VALUES ('DEMO-09', 6, 'repair_declined', 1, '2026-11-30', '2026-12-20 06:00:30.348967+00', 'demo supervisor', 'supervisor', '{}', '\x2477fdca314171c12e982770bdde43770e7668c8ba0e4f4d04a47824974b56d5');
INSERT INTO public.events VALUES ('DEMO-09', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:30.348967+00', 'demo supervisor', 'supervisor', '{"payable": "5500.00", "holdback": "0.00", "rules_version": "1"}', '\xb1aaff58aa893d634719abbaf62c0718c087fa7385f8efc46a7581735ef1a711');
INSERT INTO public.events VALUES ('DEMO-10', 1, 'claim_opened', 1, '2026-11-07', '2026-12-20 06:00:30.404798+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "smoke", "description": "Smoke from a furnace", "occurred_on": "2026-11-05", "reported_on": "2026-11-07"}, "policy": {"form": "HO-4857", "state": "IL", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4170", "insured": "Jo Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x350a205dfde2fa6bd5944fb5b3c53a3c48ea198b8f265c25990dbb39143242e0');
INSERT INTO public.events VALUES ('DEMO-10', 2, 'estimate_recorded', 1, '2026-11-12', '2026-12-20 06:00:30.455654+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint", "functional_cost": "12400.00", "replacement_cost": "12400.00", "actual_cash_value": "9300.00"}]}', '\x6b7c017cca2425e05aa23ffd8fca5a02dd9add38acaefd68238a303fc0217f0a');
INSERT INTO public.events VALUES ('DEMO-10', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:30.455654+00', 'demo supervisor', 'supervisor', '{"payable": "8300.00", "holdback": "3100.00", "rules_version": "1"}', '\xdee2dbcb455bd18959ecade0b8662a410e6b524a49104c11936a307d99873fa5');
INSERT INTO public.events VALUES ('DEMO-10', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:30.455654+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "payment": "DEMO-10-P1", "rules_version": "1", "needs_approval": false}', '\xd018dc960cd2f8a3a6388fe5d7a506f98b48ef6f8aec8be23dcac0898f9b823d');
INSERT INTO public.events VALUES ('DEMO-10', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:30.455654+00', 'demo supervisor', 'supervisor', '{"amount": "8300.00", "payment": "DEMO-10-P1"}', '\xc6a45c2eaa3b10ace0b3ded26ca5cd42698aaf69ef30327c84cdfbe2fc081c7e');
INSERT INTO public.events VALUES ('DEMO-10', 6, 'estimate_recorded', 1, '2026-12-11', '2026-12-20 06:00:30.506076+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Clean and repaint, upstairs only", "functional_cost": "9800.00", "replacement_cost": "9800.00", "actual_cash_value": "7400.00"}]}', '\x5d25d0e797692a72746882d0bc09d2ec38fc0ae4a0b58652910eed2a5cc00541');
INSERT INTO public.events VALUES ('DEMO-10', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:30.506076+00', 'demo supervisor', 'supervisor', '{"payable": "6400.00", "holdback": "2400.00", "rules_version": "1"}', '\xc1c9e414a7c03d6656048a7a876d97ccaa2e619fc86cd639b733a340d5d64f0a');
INSERT INTO public.events VALUES ('DEMO-11', 1, 'claim_opened', 1, '2026-10-25', '2026-12-20 06:00:30.565419+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Total loss during a kitchen remodel", "occurred_on": "2026-10-23", "reported_on": "2026-10-25"}, "policy": {"form": "M0867DW", "limits": {"A": "200000.00", "B": "20000.00", "C": "100000.00", "ordinance_or_law": "20000.00"}, "number": "P-4177", "insured": "Sample Family Trust", "mortgagee": "Example Mortgage Co.", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xb3027780c345f1191135c1a556c0c572ee03a1b7cecbe62c76042eae95d97a8a');
INSERT INTO public.events VALUES ('DEMO-11', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:30.565419+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-06", "citation": "WAC 284-30-360"}', '\xa7aa69d4e665e4c1c484e0661e0addc76f4ec8204a426cb3d247686f2f075ffe');
INSERT INTO public.events VALUES ('DEMO-11', 3, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:30.565419+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-11-24", "citation": "WAC 284-30-370"}', '\xedf4c00ff79532942f17419cd27832e8ed471e95c703a2e755b03c7943a847a9');
INSERT INTO public.events VALUES ('DEMO-11', 4, 'claim_acknowledged', 1, '2026-10-26', '2026-12-20 06:00:30.61465+00', 'demo supervisor', 'supervisor', '{}', '\xdf33641a839f688104b122793891d595329e8c4e8561add161166612ed399aa6');
INSERT INTO public.events VALUES ('DEMO-11', 5, 'investigation_finished', 1, '2026-10-30', '2026-12-20 06:00:30.652761+00', 'demo supervisor', 'supervisor', '{}', '\x9426d290ee26ea5dfa075b160ff944cba9d79e6ef0963f210588b6b92129c8aa');
INSERT INTO public.events VALUES ('DEMO-11', 6, 'improvement_reported', 1, '2026-10-31', '2026-12-20 06:00:30.692731+00', 'demo supervisor', 'supervisor', '{"id": "kitchen", "value": "12000.00", "started_on": "2026-10-11"}', '\xe19f44c4fc67384dad3a8c698694d5220a49049706e4a11c6e32d530e6955bcb');
INSERT INTO public.events VALUES ('DEMO-11', 7, 'underwriting_referred', 1, '2026-12-19', '2026-12-20 06:00:30.692731+00', 'holdback', 'system', '{"value": "12000.00", "improvement": "kitchen"}', '\xe257a017721a83113062226701dee6289658b16f34271a9118cc7a9dc3bfc811');
INSERT INTO public.events VALUES ('DEMO-11', 8, 'reminder_due', 1, '2026-12-19', '2026-12-20 06:00:30.692731+00', 'holdback', 'system', '{"act": "Notify the insurer of the improvement", "name": "report_improvement", "party": "insured", "due_on": "2027-01-09", "subject": "kitchen", "days_before": 30}', '\x44ce789a4034ea5af04b622b116b7f4c5e16081883ca4c43c1c0da509a761761');
INSERT INTO public.events VALUES ('EVERY-1', 3, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:31.578272+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "50000.00"}]}', '\x71d140b122e7ae28f77757e415eb8abe880da94ad6dfab7f0dee39f6991b7662');
INSERT INTO public.events VALUES ('EVERY-1', 4, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:31.578272+00', 'an adjuster', 'adjuster', '{"payable": "49000.00", "holdback": "20000.00", "rules_version": "1"}', '\x07834dbcf82bbfb9e6546e051ee45da98792b48a8a28360cb42c34b892294fb4');
INSERT INTO public.events VALUES ('EVERY-1', 5, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:31.578272+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "49000.00"}, "amount": "49000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\xdc90feff7879fb448ac32faccfb1472bb6aa3fe2c5246651c2ce53fba97eb054');
INSERT INTO public.events VALUES ('EVERY-1', 6, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:31.620381+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "60000.00"}]}', '\x0b5b9c17e972fcc0f2d8307b44b72a82df86b89cea8f6042c2eca157b8044558');
INSERT INTO public.events VALUES ('EVERY-1', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:31.620381+00', 'an adjuster', 'adjuster', '{"payable": "59000.00", "holdback": "10000.00", "rules_version": "1"}', '\xfea6ccda37d793511240ea0ca1f39e4f9191c1a0c30bbd036afffc7ae0ea337b');
INSERT INTO public.events VALUES ('EVERY-1', 8, 'payment_revised', 1, '2026-12-20', '2026-12-20 06:00:31.620381+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "59000.00"}, "amount": "59000.00", "payment": "EVERY-1-P1", "rules_version": "1", "needs_approval": true}', '\x86a4142088ddafceb87c65a576e261ec50f8f45133ca7cb52d8913233ed46e9f');
INSERT INTO public.events VALUES ('EVERY-1', 9, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:31.665021+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "900.00"}]}', '\x996156f9341541e3fdc761a0b191d6dcb62085d29f90c084a7fd7af16dba5414');
INSERT INTO public.events VALUES ('DEMO-12', 6, 'estimate_recorded', 1, '2026-08-11', '2026-12-20 06:00:30.941883+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Porch roof and posts", "functional_cost": "15200.00", "replacement_cost": "18600.00", "actual_cash_value": "10400.00"}]}', '\xdd1b8acee3cf07333934a4b77e1bd1f38fc71c41e532a4e0afc815d7030199ed');
INSERT INTO public.events VALUES ('DEMO-12', 7, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 06:00:30.941883+00', 'demo supervisor', 'supervisor', '{"payable": "9400.00", "holdback": "4800.00", "rules_version": "1"}', '\xdce7ebfc9fcbee89148a0003ab35f93d93c2a2cb38265d8b010311659b350351');
INSERT INTO public.events VALUES ('DEMO-12', 8, 'payment_created', 1, '2026-12-19', '2026-12-20 06:00:30.941883+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P1", "rules_version": "1", "needs_approval": false}', '\xaabd8193f01de44a602465dede375f8b16f366535572be581afc54b3e621eef9');
INSERT INTO public.events VALUES ('DEMO-12', 9, 'payment_released', 1, '2026-12-19', '2026-12-20 06:00:30.941883+00', 'demo supervisor', 'supervisor', '{"amount": "9400.00", "payment": "DEMO-12-P1"}', '\xfa600e433ba281b3cc7d32eb725135ad04991b67896e9239b237f85f3eba446c');
INSERT INTO public.events VALUES ('DEMO-12', 10, 'holdback_claimed', 1, '2026-09-21', '2026-12-20 06:00:30.976521+00', 'demo supervisor', 'supervisor', '{}', '\x8a0497b8d6a7726ba3bbad9b5b12fd84a39d767bdd41dd0f48b42b65e97868f7');
INSERT INTO public.events VALUES ('DEMO-12', 11, 'completion_documented', 1, '2026-11-20', '2026-12-20 06:00:31.014261+00', 'demo supervisor', 'supervisor', '{"part": "all", "spent": "15200.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-11-17"}', '\xa7cd0a0972962ce2505a21454783ef82b6cb0416a31ea8b96bbf6a4cb662c699');
INSERT INTO public.events VALUES ('DEMO-12', 12, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 06:00:31.014261+00', 'demo supervisor', 'supervisor', '{"payable": "14200.00", "holdback": "0.00", "rules_version": "1"}', '\x36a18fde01b79ea3cc31a9796efa9cae491d235ee29a85f890e035cabefd8e21');
INSERT INTO public.events VALUES ('DEMO-12', 13, 'payment_created', 1, '2026-12-19', '2026-12-20 06:00:31.014261+00', 'demo supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "payment": "DEMO-12-P2", "rules_version": "1", "needs_approval": false}', '\x9bec55e1cf32711de4b56e10cae2f061b187dc449dec72cd67c70c92ffc5b67e');
INSERT INTO public.events VALUES ('DEMO-12', 14, 'payment_released', 1, '2026-12-19', '2026-12-20 06:00:31.014261+00', 'demo supervisor', 'supervisor', '{"amount": "4800.00", "payment": "DEMO-12-P2"}', '\x07470b6fdda39f1cd62b8a58340e6e80a31c69a57e380c096a9019e31657a7cf');
INSERT INTO public.events VALUES ('DEMO-13', 1, 'claim_opened', 1, '2026-11-19', '2026-12-20 06:00:31.070677+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "water", "description": "Seepage in the basement", "occurred_on": "2026-11-17", "reported_on": "2026-11-19"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4191", "insured": "Lou Mockup", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x5cc3a78e4bb2a7a06218cc96fada5702e9988d1ee478676e3bd41fd09ce5de11');
INSERT INTO public.events VALUES ('DEMO-13', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:31.070677+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-07", "citation": "WAC 284-30-360"}', '\x950fec7bbbae247d1ae105fb1cc341a8b4e8b782ba7088a8b38f5c2e55b04be8');
INSERT INTO public.events VALUES ('DEMO-13', 3, 'reminder_due', 1, '2026-12-19', '2026-12-20 06:00:31.070677+00', 'holdback', 'system', '{"act": "Finish investigating", "name": "investigate", "party": "insurer", "due_on": "2026-12-21", "days_before": 2}', '\x2daa759509484edf974574f4b49ab2fb056b7e5c20b0bb75542628f7b40e09bf');
INSERT INTO public.events VALUES ('DEMO-13', 4, 'claim_acknowledged', 1, '2026-11-20', '2026-12-20 06:00:31.129335+00', 'demo supervisor', 'supervisor', '{}', '\x03f45cd8b47999ca9045fa7a8a1fd0f306c7388b53225ba111809a2c8abd7a10');
INSERT INTO public.events VALUES ('DEMO-13', 5, 'claim_denied', 1, '2026-12-05', '2026-12-20 06:00:31.169081+00', 'demo supervisor', 'supervisor', '{"reason": "Long-term seepage is excluded by the base policy."}', '\xd2b2a20174f19e0e2a02c71a3ec9e7fd494ab501676235e79170baf26f42d5da');
INSERT INTO public.events VALUES ('DEMO-14', 1, 'claim_opened', 1, '2026-11-26', '2026-12-20 06:00:31.235272+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "vandalism", "description": "Broken window", "occurred_on": "2026-11-24", "reported_on": "2026-11-26"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4198", "insured": "Max Example", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xdf406694f677bbcebad9860d79561fd2ac81e481bb51bd5d65afeb01e78cad6f');
INSERT INTO public.events VALUES ('DEMO-14', 2, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:31.235272+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-12-11", "citation": "WAC 284-30-360"}', '\x18fdbeef262d23dcd028087add8a28a3775e008308bb4c99705e0a754c9f305b');
INSERT INTO public.events VALUES ('DEMO-14', 3, 'claim_acknowledged', 1, '2026-11-27', '2026-12-20 06:00:31.297324+00', 'demo supervisor', 'supervisor', '{}', '\x6d024edd51788c177943f391db218e1602135cea3c633c54b742414baa5bf3e7');
INSERT INTO public.events VALUES ('DEMO-14', 4, 'claim_withdrawn', 1, '2026-12-01', '2026-12-20 06:00:31.345227+00', 'demo supervisor', 'supervisor', '{"reason": "The repair costs less than the deductible."}', '\x70ce387d4532f1c8c62f74af4433694605558cb944b28b1835f177a2926a4108');
INSERT INTO public.events VALUES ('DEMO-15', 1, 'claim_opened', 1, '2026-09-13', '2026-12-20 06:00:31.395934+00', 'demo adjuster', 'adjuster', '{"loss": {"peril": "fire", "description": "Garage fire; the file sat unworked", "occurred_on": "2026-09-11", "reported_on": "2026-09-13"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-4205", "insured": "Nia Specimen", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "320000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x02013322d64fdb8841b9658e654817620aac6ae469b66e084b668a6958ec4eae');
INSERT INTO public.events VALUES ('DEMO-15', 2, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.395934+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\x5ca03cfba94ca1531a3e5f62b6683452b7c9a57180d13e7b3d925c8ee715d8cb');
INSERT INTO public.events VALUES ('DEMO-15', 3, 'proof_of_loss_received', 1, '2026-09-26', '2026-12-20 06:00:31.435951+00', 'demo supervisor', 'supervisor', '{}', '\x1f95c1817e7c34ddfa155e3dcc8453ff108be53e63c99cb8f553082ff92f37df');
INSERT INTO public.events VALUES ('DEMO-15', 4, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.435951+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-16", "citation": "Tex. Ins. Code 542.056"}', '\x611541d54429d19a6445e053984fe1b72287718af711e9561140678c166a4cc1');
INSERT INTO public.events VALUES ('DEMO-15', 5, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.435951+00', 'holdback', 'system', '{"name": "pay_before_interest", "due_on": "2026-11-25", "subject": "2026-09-26", "citation": "Tex. Ins. Code 542.058"}', '\x641ebab50d15542fbc71470d6529711ebee79776e81176adbd0488f641d91850');
INSERT INTO public.events VALUES ('DEMO-15', 6, 'estimate_recorded', 1, '2026-12-18', '2026-12-20 06:00:31.476254+00', 'demo supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "description": "Garage wall and door", "functional_cost": "18000.00", "replacement_cost": "18000.00", "actual_cash_value": "13000.00"}]}', '\x44658593bf1f1c59522d8fb34ec2aabbec70883bb660589ac14fa13d7d11dd6e');
INSERT INTO public.events VALUES ('DEMO-15', 7, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:31.476254+00', 'demo supervisor', 'supervisor', '{"payable": "12000.00", "holdback": "5000.00", "rules_version": "1"}', '\x2c838949f77e3c5d141df23b2f984a6dbbbb3145abef57c88b1b70c9dcdb92d3');
INSERT INTO public.events VALUES ('DEMO-15', 8, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:31.476254+00', 'demo supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "payment": "DEMO-15-P1", "rules_version": "1", "needs_approval": false}', '\x6da593a53ae4a4028a3a84a4ca7f2fe63dc4c771743793a582ba5650e216a976');
INSERT INTO public.events VALUES ('DEMO-15', 9, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:31.476254+00', 'demo supervisor', 'supervisor', '{"amount": "12000.00", "payment": "DEMO-15-P1"}', '\xc1bd9b7aaa563bf9d6a23c12d40fe4a440084c54606d1d0fe4a40a3cf43c3ee7');
INSERT INTO public.events VALUES ('EVERY-1', 10, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:31.665021+00', 'an adjuster', 'adjuster', '{"payable": "0.00", "holdback": "69000.00", "rules_version": "1"}', '\x4ec2bbf250a92ffd316e7aabb35668f17a09e12ace749f124c6f7057c887bab4');
INSERT INTO public.events VALUES ('EVERY-1', 11, 'payment_cancelled', 1, '2026-12-20', '2026-12-20 06:00:31.665021+00', 'an adjuster', 'adjuster', '{"payment": "EVERY-1-P1"}', '\x65859f4d64a7e005182588c5a1eebefd59ff76fc993b8327522b0f8058c08ce8');
INSERT INTO public.events VALUES ('EVERY-1', 1, 'claim_opened', 1, '2026-09-12', '2026-12-20 06:00:31.528545+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-09-10", "reported_on": "2026-09-12"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xa07c564244c4fa48f633750b0af7ab7419a0fcf19f89186339d62e268fd0fa83');
INSERT INTO public.events VALUES ('EVERY-1', 2, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.528545+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-09-28", "citation": "Tex. Ins. Code 542.055"}', '\xd7aefff96a6e5869c1bf1a4e254be6ac7d2ebe1f799a39bce7ce815e7cfeb194');
INSERT INTO public.events VALUES ('EVERY-1', 38, 'extension_requested', 1, '2026-12-20', '2026-12-20 06:00:32.438427+00', 'a supervisor', 'supervisor', '{"mailed_on": "2026-12-18", "on_insurer_form": false}', '\x5ac58edf9a1f340016710b61e64cc1fb301fcf030e0bdf9383652b98a846aa85');
INSERT INTO public.events VALUES ('EVERY-1', 39, 'extension_refused', 1, '2026-12-20', '2026-12-20 06:00:32.469681+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x591c377405aaa8eb908f34ccdfd000640ecabee9abdf3eb69219fe0ef27f9d7d');
INSERT INTO public.events VALUES ('EVERY-1', 40, 'extension_agreed', 1, '2026-12-20', '2026-12-20 06:00:32.509469+00', 'a supervisor', 'supervisor', '{"until": "2027-07-07", "reason": "Invented.", "deadline": "complete_repair"}', '\x5a15a7f1998588f7f1514bcb4fb6eba6637929fb87d8e612ffbc141ee62acbc2');
INSERT INTO public.events VALUES ('EVERY-1', 41, 'claim_amended', 1, '2026-12-20', '2026-12-20 06:00:32.551848+00', 'a supervisor', 'supervisor', '{"policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "mortgagee": "Example Bank", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}], "require_deductible_proof": true}, "reason": "Invented."}', '\xf89fb2a2bff7b41fe70369e4622c3008956b1d0d822be5102592da142391e60a');
INSERT INTO public.events VALUES ('EVERY-1', 42, 'claim_withdrawn', 1, '2026-12-20', '2026-12-20 06:00:32.599249+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xcef9f1d433e432651d3e0f828da99906bbf6271e83d3be57d6806c03d7bab7b7');
INSERT INTO public.events VALUES ('EVERY-1', 43, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:32.599249+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "0.00", "rules_version": "1"}', '\xb4dd5ede65eadce469843412bbc04152aa7cf5b0b5eade6feed308175398f713');
INSERT INTO public.events VALUES ('EVERY-1', 46, 'note_added', 1, '2026-12-20', '2026-12-20 06:00:32.705871+00', 'a supervisor', 'supervisor', '{"text": "Invented."}', '\x7e499059c445ac5699955e5b5775aebd0b898422b53cc5390ae96d1c61a9235c');
INSERT INTO public.events VALUES ('EVERY-1', 47, 'fact_retracted', 1, '2026-12-20', '2026-12-20 06:00:32.741548+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "version": 46}', '\x7b491a213b374bad2b5330e05d6a08a932acc182e40d450cf9293531aebf6a4c');
INSERT INTO public.events VALUES ('DEMO-09', 8, 'acv_elected', 1, '2026-12-20', '2026-12-20 06:00:32.789311+00', 'a supervisor', 'supervisor', '{}', '\xd104871590a9188a380dc98a4d1b30aefbad35971c91b2f0a207be621d4aa83e');
INSERT INTO public.events VALUES ('LAPSE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 06:00:32.847651+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x638a410838911eda0fea584518ef060f253b8ad92953cd887d04d15ceb4e6819');
INSERT INTO public.events VALUES ('LAPSE-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 06:00:32.847651+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\xd732073c9a513712b6e0f4edad5be32ad2c292c9e59f5524af1f408c08b1a3da');
INSERT INTO public.events VALUES ('LAPSE-1', 3, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 06:00:32.847651+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x2ac6b93f927a9239cfa16bec5f21efd291ace98d590f0b242f04affc20b46a46');
INSERT INTO public.events VALUES ('LAPSE-1', 4, 'payment_created', 1, '2026-12-19', '2026-12-20 06:00:32.847651+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "LAPSE-1-P1", "rules_version": "1", "needs_approval": false}', '\x6c35c9cb1329c416b9a5db11c6571091699072e0e1c30ee342407ca685ca85ec');
INSERT INTO public.events VALUES ('LAPSE-1', 5, 'payment_released', 1, '2026-12-19', '2026-12-20 06:00:32.847651+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "LAPSE-1-P1"}', '\xd2e77f35a6c83fe57c97cf149d52f36a8c7fa5ac1d9b724ad95a1623c6de7f64');
INSERT INTO public.events VALUES ('LAPSE-1', 6, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:32.847651+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\x4f60d6be8916a3b7037b8e4890fc16d21d05d1dd364cf667855166bb3bfd98dc');
INSERT INTO public.events VALUES ('LAPSE-1', 7, 'reminder_due', 1, '2027-04-03', '2027-04-03 07:00:00.998417+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 30}', '\x434310e64e1869eb8011216c8496628cb7c2be021414ac0bcbcf3b31331b2d15');
INSERT INTO public.events VALUES ('LAPSE-1', 8, 'reminder_due', 1, '2027-04-26', '2027-04-26 07:00:01.001705+00', 'holdback', 'system', '{"act": "Claim the holdback", "name": "claim_holdback", "party": "insured", "due_on": "2027-05-03", "at_stake": "8000.00", "days_before": 7}', '\x49e15a156cc4de9e6c8dc83de81d3ef35f6c25a359dffd5c4dbd5180923308dc');
INSERT INTO public.events VALUES ('LAPSE-1', 9, 'settlement_calculated', 1, '2027-05-04', '2027-05-04 07:00:00.995734+00', 'holdback', 'system', '{"payable": "11000.00", "holdback": "0.00", "rules_version": "1"}', '\x5d5a2ef3593e5c0e602c1d6f4614d0ff509e3999e7b9f6cee62dd05e82d1a3a7');
INSERT INTO public.events VALUES ('LAPSE-1', 10, 'window_lapsed', 1, '2027-05-04', '2027-05-04 07:00:00.995734+00', 'holdback', 'system', '{"name": "claim_holdback", "due_on": "2027-05-03"}', '\xb56aae524ce7ffb36a4f4df93480b9aab6f212db9626bb8403c7e7ccc0f8ad96');
INSERT INTO public.events VALUES ('DIARY-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "M0867DW", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\x49f7c42c6b99661abef85ce89750be61a9f027d75d385e69fc199ce7b665efc2');
INSERT INTO public.events VALUES ('DIARY-1', 2, 'estimate_recorded', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x37f21ce7b852bee731afb3bfeb121245e2e83eb4dd6ef521cb2f1643911e3845');
INSERT INTO public.events VALUES ('DIARY-1', 3, 'holdback_claimed', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{}', '\x5490e94087a1de5843d41e859cda2cc68fdf713b274ae421c2ae2b14540c2d06');
INSERT INTO public.events VALUES ('DIARY-1', 4, 'settlement_calculated', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x4b51a1c1e5fa4c423e346b18a976de891133b697f742d74a56c3b1e41f9d824e');
INSERT INTO public.events VALUES ('DIARY-1', 5, 'payment_created', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "DIARY-1-P1", "rules_version": "1", "needs_approval": false}', '\x4f46d633cfda3a28d5d2b63cf52c81271c88aee43831a03d0eea1f6f24d6db4e');
INSERT INTO public.events VALUES ('DIARY-1', 6, 'payment_released', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "DIARY-1-P1"}', '\xb003297bf1b32711bff00492c5d71a8caefa027f1f5c2a16c757412d362dcc4b');
INSERT INTO public.events VALUES ('DIARY-1', 7, 'duty_missed', 1, '2026-12-19', '2026-12-20 06:00:35.962212+00', 'holdback', 'system', '{"name": "investigate", "due_on": "2026-12-07", "citation": "WAC 284-30-370"}', '\xacdcba7e098519d58f90e233962d458b48ae4c47ff3935f194af018590e2429f');
INSERT INTO public.events VALUES ('DIARY-1', 8, 'diary_due', 1, '2027-01-18', '2027-01-18 08:00:01.016273+00', 'holdback', 'system', '{"days": 30, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x569fa645a434349058fecc729e2aad1ec09c978cff1e23b6d91146481ef747b7');
INSERT INTO public.events VALUES ('EVERY-1', 12, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:31.715996+00', 'an adjuster', 'adjuster', '{"items": [{"id": "1", "kind": "building", "labor": "800.00", "structure": "house", "functional_cost": "70000.00", "replacement_cost": "70000.00", "actual_cash_value": "30000.00"}]}', '\xaa01150389e5a30f9dcd29d066e16593099a37cf587ae7d57779a60c13c00e9c');
INSERT INTO public.events VALUES ('EVERY-1', 13, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:31.715996+00', 'an adjuster', 'adjuster', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\xd47d05b381cc984e359b08afb2e826d7fa50f873140c6c185adf6f55a567298a');
INSERT INTO public.events VALUES ('EVERY-1', 14, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:31.715996+00', 'an adjuster', 'adjuster', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P2", "rules_version": "1", "needs_approval": true}', '\xa206d80a8237bcfae957a10ca5c7c23958fe7366018848a9d5167ad7510c949f');
INSERT INTO public.events VALUES ('EVERY-1', 15, 'payment_approved', 1, '2026-12-20', '2026-12-20 06:00:31.770293+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\x408201ce44c9fe517d4a80d460feb52188e47446d23d3882d91a868ce548f591');
INSERT INTO public.events VALUES ('EVERY-1', 16, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:31.770293+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P2"}', '\x481b0dba5dc75f8c9c45b04f713478ad1dccd9b0a9ec66c36a63c04594df9b1d');
INSERT INTO public.events VALUES ('EVERY-1', 17, 'payment_voided', 1, '2026-12-20', '2026-12-20 06:00:31.819178+00', 'a supervisor', 'supervisor', '{"reason": "Invented.", "payment": "EVERY-1-P2"}', '\x5328de8d6f9be95eb987f59f975fc2c953cfda6de0c4e1e023e36c842b461daf');
INSERT INTO public.events VALUES ('EVERY-1', 18, 'payment_reissued', 1, '2026-12-20', '2026-12-20 06:00:31.865695+00', 'a supervisor', 'supervisor', '{"payment": "EVERY-1-P2"}', '\xe27742b34533da0dd1e9196148b7f2e42175101daf054a99a1e79bd8ff34c79e');
INSERT INTO public.events VALUES ('EVERY-1', 19, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:31.865695+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "payment": "EVERY-1-P3", "replaces": "EVERY-1-P2", "rules_version": "1", "needs_approval": false}', '\x589c313ec2e930efcad880372457c82b869072653e9ee7e9df2eaadb1b5bde26');
INSERT INTO public.events VALUES ('EVERY-1', 20, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:31.865695+00', 'a supervisor', 'supervisor', '{"amount": "29000.00", "payment": "EVERY-1-P3"}', '\xc375be342eb228e7fe4977e17b5b2098965d7974bdf341f4e345e1c462894b65');
INSERT INTO public.events VALUES ('EVERY-1', 21, 'proof_of_loss_received', 1, '2026-09-13', '2026-12-20 06:00:31.918672+00', 'a supervisor', 'supervisor', '{}', '\x6e69dad0a9f90a39f1a4c60f780d0b4ea53df137cf3c4f309072c593b4780d30');
INSERT INTO public.events VALUES ('EVERY-1', 22, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.918672+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-02", "citation": "Tex. Ins. Code 542.056"}', '\xf9fc933e949a912775debff88f81e93cc0f368d57788db7d6d2db71813fe9c5d');
INSERT INTO public.events VALUES ('EVERY-1', 23, 'arson_suspected', 1, '2026-12-20', '2026-12-20 06:00:31.964209+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x9ef8e93263a0fb84697b624434eac971aa7b059fa7041fa1fb20b5e681037f5b');
INSERT INTO public.events VALUES ('EVERY-1', 24, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:31.964209+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-13", "citation": "Tex. Ins. Code 542.056"}', '\xcd909331cd22d8741cab153eba887c71160fd4fedef6517768e58a24c04f0d84');
INSERT INTO public.events VALUES ('EVERY-1', 25, 'catastrophe_designated', 1, '2026-12-20', '2026-12-20 06:00:32.012271+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\xb9bb725edc7206b53555ed94289231cccab2a6c08ee77b6a064a2d445c1c240b');
INSERT INTO public.events VALUES ('EVERY-1', 26, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:32.012271+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-10-12", "citation": "Tex. Ins. Code 542.055"}', '\xe313b62480d237a6748660f4bbbb55be1fffe059b1ae34756819d725a7b33f42');
INSERT INTO public.events VALUES ('EVERY-1', 27, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:32.012271+00', 'holdback', 'system', '{"name": "decide", "due_on": "2026-10-28", "citation": "Tex. Ins. Code 542.056"}', '\x2590b8cf51fd8a449586e8fb0bb90c8cd68a45f5fe0bb3b44d65093690643227');
INSERT INTO public.events VALUES ('EVERY-1', 28, 'more_time_notified', 1, '2026-12-20', '2026-12-20 06:00:32.064814+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x47c86c72a5b306e6c94379c269c077f9774831c8d951552b7cc31b5d16685bde');
INSERT INTO public.events VALUES ('EVERY-1', 29, 'payments_held', 1, '2026-12-20', '2026-12-20 06:00:32.108186+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x334cd7dce82ebec48bc94e5658d4a21dfa76429e52cf5c798029a7b4c0b397ad');
INSERT INTO public.events VALUES ('EVERY-1', 30, 'hold_lifted', 1, '2026-12-20', '2026-12-20 06:00:32.153013+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x76d81373b22b29b4b2f788518ba2134a7bd23ac0d886db06fbed642ec284fa28');
INSERT INTO public.events VALUES ('EVERY-1', 31, 'claim_accepted', 1, '2026-12-20', '2026-12-20 06:00:32.208205+00', 'a supervisor', 'supervisor', '{}', '\xf6dd8d4d6a69eaab40deb3041a63f2fc9417647b0b56a1bb93041af0b3569f89');
INSERT INTO public.events VALUES ('EVERY-1', 32, 'interest_approved', 1, '2026-12-20', '2026-12-20 06:00:32.247272+00', 'a supervisor', 'supervisor', '{}', '\x86c02b7283c7eadac94aad35e887ddb1fd72f9b53e814679602abe597dae238c');
INSERT INTO public.events VALUES ('EVERY-1', 33, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:32.247272+00', 'a supervisor', 'supervisor', '{"kind": "interest", "split": {}, "amount": "286.03", "payees": ["Sample Insured"], "payment": "EVERY-1-P4", "rules_version": "1", "needs_approval": false}', '\x8d08b1e6292cc48412d7881d988ca3053886da47ee265812d8353909f5a4ed59');
INSERT INTO public.events VALUES ('EVERY-1', 34, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:32.247272+00', 'a supervisor', 'supervisor', '{"amount": "286.03", "payment": "EVERY-1-P4"}', '\xdbcbbfe997a76b7554e0dbb0e7736db8b2047ebcb5c2de5c126ce92f4916ce06');
INSERT INTO public.events VALUES ('EVERY-1', 35, 'deductible_proved_paid', 1, '2026-12-20', '2026-12-20 06:00:32.289195+00', 'a supervisor', 'supervisor', '{}', '\x2cb67c73daa901575faf53e44b22a61731e03f5a7fb5772afef7faa5a0ab96cb');
INSERT INTO public.events VALUES ('EVERY-1', 36, 'prior_payment_recorded', 1, '2026-12-20', '2026-12-20 06:00:32.335582+00', 'a supervisor', 'supervisor', '{"amount": "100.00", "reference": "Invented"}', '\x67676f7c736ea527484e508ae434f9aea0f009f9e60584334f4b59bc01e154b0');
INSERT INTO public.events VALUES ('EVERY-1', 37, 'recovery_recorded', 1, '2026-12-20', '2026-12-20 06:00:32.382134+00', 'a supervisor', 'supervisor', '{"amount": "50.00", "reference": "Invented"}', '\x8f0ce3c30a493fc5ca03358543fe99a6ad4641d915d64f8df1f825d765a46109');
INSERT INTO public.events VALUES ('EVERY-1', 44, 'claim_reopened', 1, '2026-12-20', '2026-12-20 06:00:32.651146+00', 'a supervisor', 'supervisor', '{"reason": "Invented."}', '\x2e91c65ff04045431e01b1413158e8a68f52143f8ae312127094eaa4ce20a92b');
INSERT INTO public.events VALUES ('EVERY-1', 45, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:32.651146+00', 'a supervisor', 'supervisor', '{"payable": "29000.00", "holdback": "40000.00", "rules_version": "1"}', '\x7f637ef658dfb772a00e3925f7175d7e8e496ab99556e7960a3cfc14261913df');
INSERT INTO public.events VALUES ('DIARY-1', 9, 'diary_due', 1, '2027-02-17', '2027-02-17 08:00:01.000625+00', 'holdback', 'system', '{"days": 60, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x2f8b7b367cc12211dda0347652e6f727f386d79522374bc06eb6f2e1974df89f');
INSERT INTO public.events VALUES ('DIARY-1', 10, 'diary_due', 1, '2027-03-19', '2027-03-19 07:00:00.998649+00', 'holdback', 'system', '{"days": 90, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x19cb80e6320fc0ad2216f6319232550524bb7a485ac974af82595e64993414b3');
INSERT INTO public.events VALUES ('DIARY-1', 11, 'diary_due', 1, '2027-04-18', '2027-04-18 07:00:00.998026+00', 'holdback', 'system', '{"days": 120, "since": "2026-12-19", "stage": "awaiting_repair"}', '\x68328b20fd1c44c8022768c0b4a96e4f2c40ac72a05511881321f4976408be92');
INSERT INTO public.events VALUES ('INTAKE-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 06:00:40.215331+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xe95f97ac169190e9ca9518c13f022a28d8ba18d84c46affa9287faaf2525beb3');
INSERT INTO public.events VALUES ('INTAKE-1', 2, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:40.215331+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\x0d0ddf569ffc944e45b467c6056ccd5adc207102b57de859677f34f218d0167e');
INSERT INTO public.events VALUES ('INTAKE-1', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:40.215331+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\xa4087210eb68ae075a2d6bd87d52c0bb8cfe320213204a92d159bcf3fe19c709');
INSERT INTO public.events VALUES ('INTAKE-1', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:40.215331+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "INTAKE-1-P1", "rules_version": "1", "needs_approval": false}', '\x8913ade1afaa9b49f88de1c50958a10712dfa67ca0c14df07ea0601c9732b004');
INSERT INTO public.events VALUES ('INTAKE-1', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:40.215331+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "INTAKE-1-P1"}', '\xcc823267536c0ab5333381ef2f5a5fcdb188bfb7d2a3a504ecfe8a0f5ef827d5');
INSERT INTO public.events VALUES ('INTAKE-1', 6, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:40.215331+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\x5f8cd66b4de13588c04c7bb749f1cce0ac3f8dfa0d907789aa8252d9f109e91e');
INSERT INTO public.events VALUES ('POSTED-1', 1, 'claim_opened', 1, '2026-11-06', '2026-12-20 06:00:40.406041+00', 'a supervisor', 'supervisor', '{"loss": {"peril": "fire", "occurred_on": "2026-11-04", "reported_on": "2026-11-06"}, "policy": {"form": "TX-FRC", "limits": {"A": "300000.00", "B": "30000.00", "C": "150000.00"}, "number": "P-1", "insured": "Sample Insured", "deductible": "1000.00", "structures": [{"id": "house", "kind": "residence", "coverage": "A", "below_grade_cost": "0.00", "functional_replacement_cost": "300000.00", "permanent_foundation_and_roof": true}]}, "default_time_zone": "America/Chicago", "require_deductible_proof": false}', '\xd5bba079f14ed88a84bf94e0d041ce91b2085b04911824de2409768e85a275e1');
INSERT INTO public.events VALUES ('POSTED-1', 2, 'estimate_recorded', 1, '2026-12-20', '2026-12-20 06:00:40.406041+00', 'a supervisor', 'supervisor', '{"items": [{"id": "1", "kind": "building", "structure": "house", "functional_cost": "20000.00", "replacement_cost": "20000.00", "actual_cash_value": "12000.00"}]}', '\xf7909c7d9ebbe1ba258f5b84868321ca475cece1791cca1b4c0f4127ba875d91');
INSERT INTO public.events VALUES ('POSTED-1', 3, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:40.406041+00', 'a supervisor', 'supervisor', '{"payable": "11000.00", "holdback": "8000.00", "rules_version": "1"}', '\x9c18a5fe139116885e78f84955cdb63336abb7a6dadcf5a61f14702833055804');
INSERT INTO public.events VALUES ('POSTED-1', 4, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:40.406041+00', 'a supervisor', 'supervisor', '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P1", "rules_version": "1", "needs_approval": false}', '\x9d6cbeece12e8bcf797971b1d527f7a5094efe240e8d6eb78f832aeb91a717be');
INSERT INTO public.events VALUES ('POSTED-1', 5, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:40.406041+00', 'a supervisor', 'supervisor', '{"amount": "11000.00", "payment": "POSTED-1-P1"}', '\x6080a66afbdeea0e358ea95c31bce16b05e5ed484564d9389940e8652e37ab53');
INSERT INTO public.events VALUES ('POSTED-1', 6, 'duty_missed', 1, '2026-12-20', '2026-12-20 06:00:40.406041+00', 'holdback', 'system', '{"name": "acknowledge", "due_on": "2026-11-23", "citation": "Tex. Ins. Code 542.055"}', '\xdcd07fa248adbfeb40c26ed84d015914352f416d08afd859e2d48fa25e08c9d2');
INSERT INTO public.events VALUES ('POSTED-1', 7, 'completion_documented', 1, '2026-12-20', '2026-12-20 06:00:40.509078+00', 'a supervisor', 'supervisor', '{"part": "all", "spent": "20000.00", "documents": ["paid_receipts"], "structure": "house", "completed_on": "2026-12-18"}', '\xa6aed66c39da1bdd5580ee9462647c8cef8895f7e1420b4ce095f9895cee703b');
INSERT INTO public.events VALUES ('POSTED-1', 8, 'settlement_calculated', 1, '2026-12-20', '2026-12-20 06:00:40.509078+00', 'a supervisor', 'supervisor', '{"payable": "19000.00", "holdback": "0.00", "rules_version": "1"}', '\xf2cc84447edea116f79872b3a26b1700a6ddb96d3f228253ad30ac702cdd5546');
INSERT INTO public.events VALUES ('POSTED-1', 9, 'payment_created', 1, '2026-12-20', '2026-12-20 06:00:40.509078+00', 'a supervisor', 'supervisor', '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "payment": "POSTED-1-P2", "rules_version": "1", "needs_approval": false}', '\xebd0348c89738f80c96f04183c10b51aad7c2aec294df6b343da2ffbfe242b90');
INSERT INTO public.events VALUES ('POSTED-1', 10, 'payment_released', 1, '2026-12-20', '2026-12-20 06:00:40.509078+00', 'a supervisor', 'supervisor', '{"amount": "8000.00", "payment": "POSTED-1-P2"}', '\xaff938f09aa45121a60a4bf0ff95fc90cfedbe7e13f7d07a7b3b2deaa02385b5');
INSERT INTO public.events VALUES ('POSTED-1', 11, 'payment_confirmed', 1, '2026-12-20', '2026-12-20 06:00:41.548728+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P1"}', '\x226d4ba6f444830f9e10fa28b65135128c958bb31781978f88d774d82cb40004');
INSERT INTO public.events VALUES ('POSTED-1', 12, 'payment_confirmed', 1, '2026-12-20', '2026-12-20 06:00:41.598191+00', 'payment system', 'intake', '{"status": "issued", "payment": "POSTED-1-P2"}', '\xa68249d929eef641f62a850fec1566a1c71501f53412d6c4db33b5645f86f371');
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
INSERT INTO public.handoffs VALUES ('EVERY-1-P2', 'withheld', NULL, NULL, false, '2026-12-20 06:00:31.832958+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "6800.00"}, "amount": "6800.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P1", "released_on": "2026-12-20", "policy_number": "P-4107"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-01-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "6700.00"}, "amount": "6700.00", "payees": ["Ana Sample", "Example Mortgage Co."], "claim_id": "DEMO-01", "payment_id": "DEMO-01-P2", "released_on": "2026-12-20", "policy_number": "P-4107"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-02-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14900.00", "B": "1900.00"}, "amount": "16800.00", "payees": ["Ben Placeholder", "Example Mortgage Co."], "claim_id": "DEMO-02", "payment_id": "DEMO-02-P1", "released_on": "2026-12-20", "policy_number": "P-4114"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-03-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "23000.00"}, "amount": "23000.00", "payees": ["Cora Example"], "claim_id": "DEMO-03", "payment_id": "DEMO-03-P1", "released_on": "2026-12-20", "policy_number": "P-4121"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-04-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14500.00"}, "amount": "14500.00", "payees": ["Dev Specimen"], "claim_id": "DEMO-04", "payment_id": "DEMO-04-P1", "released_on": "2026-12-20", "policy_number": "P-4128"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-05-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11800.00"}, "amount": "11800.00", "payees": ["Elle Testcase"], "claim_id": "DEMO-05", "payment_id": "DEMO-05-P1", "released_on": "2026-12-20", "policy_number": "P-4135"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "14400.00"}, "amount": "14400.00", "payees": ["Gia Sample", "Example Mortgage Co."], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P1", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-07-P2', 'register', 1, '{"kind": "acv_advance", "split": {"C": "2050.00"}, "amount": "2050.00", "payees": ["Gia Sample"], "claim_id": "DEMO-07", "payment_id": "DEMO-07-P2", "released_on": "2026-12-20", "policy_number": "P-4149"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-08-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "13200.00"}, "amount": "13200.00", "payees": ["Hal Placeholder"], "claim_id": "DEMO-08", "payment_id": "DEMO-08-P1", "released_on": "2026-12-20", "policy_number": "P-4156"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-09-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "5500.00"}, "amount": "5500.00", "payees": ["Ida Example"], "claim_id": "DEMO-09", "payment_id": "DEMO-09-P1", "released_on": "2026-12-20", "policy_number": "P-4163"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-10-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "8300.00"}, "amount": "8300.00", "payees": ["Jo Specimen"], "claim_id": "DEMO-10", "payment_id": "DEMO-10-P1", "released_on": "2026-12-20", "policy_number": "P-4170"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "9400.00"}, "amount": "9400.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P1", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-12-P2', 'register', 1, '{"kind": "holdback", "split": {"A": "4800.00"}, "amount": "4800.00", "payees": ["Kit Testcase"], "claim_id": "DEMO-12", "payment_id": "DEMO-12-P2", "released_on": "2026-12-19", "policy_number": "P-4184"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DEMO-15-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "12000.00"}, "amount": "12000.00", "payees": ["Nia Specimen"], "claim_id": "DEMO-15", "payment_id": "DEMO-15-P1", "released_on": "2026-12-20", "policy_number": "P-4205"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('DIARY-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "DIARY-1", "payment_id": "DIARY-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P3', 'register', 1, '{"kind": "acv_advance", "split": {"A": "29000.00"}, "amount": "29000.00", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P3", "released_on": "2026-12-20", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('EVERY-1-P4', 'register', 1, '{"kind": "interest", "split": {}, "amount": "286.03", "payees": ["Sample Insured"], "claim_id": "EVERY-1", "payment_id": "EVERY-1-P4", "released_on": "2026-12-20", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('INTAKE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "INTAKE-1", "payment_id": "INTAKE-1-P1", "released_on": "2026-12-20", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('LAPSE-1-P1', 'register', 1, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "LAPSE-1", "payment_id": "LAPSE-1-P1", "released_on": "2026-12-19", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.280979+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P1', 'url', NULL, '{"kind": "acv_advance", "split": {"A": "11000.00"}, "amount": "11000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P1", "released_on": "2026-12-20", "policy_number": "P-1"}', false, '2026-12-20 06:00:40.48743+00');
INSERT INTO public.handoffs VALUES ('POSTED-1-P2', 'url', NULL, '{"kind": "holdback", "split": {"A": "8000.00"}, "amount": "8000.00", "payees": ["Sample Insured"], "claim_id": "POSTED-1", "payment_id": "POSTED-1-P2", "released_on": "2026-12-20", "policy_number": "P-1"}', false, '2026-12-20 06:00:41.58345+00');
INSERT INTO public.inbox OVERRIDING SYSTEM VALUE VALUES (1, 'import', 'INTAKE-1 69202d6ebe4aa2c78889b9ba', 'INTAKE-1', true, '{"claim_id":"INTAKE-1","policy":{"number":"P-1","form":"TX-FRC","insured":"Sample Insured","limits":{"A":"300000.00","B":"30000.00","C":"150000.00"},"deductible":"1000.00","structures":[{"id":"house","coverage":"A","kind":"residence","functional_replacement_cost":"300000.00","below_grade_cost":"0.00","permanent_foundation_and_roof":true}]},"loss":{"occurred_on":"2026-11-04","reported_on":"2026-11-06","peril":"fire"},"commands":[{"type":"record_estimate","items":[{"id":"1","structure":"house","kind":"building","replacement_cost":"20000.00","functional_cost":"20000.00","actual_cash_value":"12000.00"}]}]}', true, 'a supervisor', 'supervisor', 'applied', NULL, 6, NULL, false, '2026-12-20 06:00:40.076252+00', '2026-12-20 06:00:40.076252+00', '2026-12-20 06:01:00.195637+00');
INSERT INTO public.migrations VALUES (1, '2026-12-20 06:00:27.892471+00');
INSERT INTO public.migrations VALUES (2, '2026-12-20 06:00:27.892471+00');
INSERT INTO public.migrations VALUES (3, '2026-12-20 06:00:27.892471+00');
INSERT INTO public.outbox OVERRIDING SYSTEM VALUE VALUES (206, 'POSTED-1', 12);
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P1', 'acv_advance', 6800.00, 'released', '2026-12-20', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6800.00"}', NULL, NULL, true, '2026-12-20 06:00:28.99699+00');
INSERT INTO public.payments VALUES ('DEMO-01', 'DEMO-01-P2', 'holdback', 6700.00, 'released', '2026-12-20', '{"Ana Sample","Example Mortgage Co."}', '{"A": "6700.00"}', NULL, NULL, true, '2026-12-20 06:00:29.058716+00');
INSERT INTO public.payments VALUES ('DEMO-02', 'DEMO-02-P1', 'acv_advance', 16800.00, 'released', '2026-12-20', '{"Ben Placeholder","Example Mortgage Co."}', '{"A": "14900.00", "B": "1900.00"}', NULL, NULL, true, '2026-12-20 06:00:29.225152+00');
INSERT INTO public.payments VALUES ('DEMO-03', 'DEMO-03-P1', 'acv_advance', 23000.00, 'released', '2026-12-20', '{"Cora Example"}', '{"A": "23000.00"}', NULL, NULL, true, '2026-12-20 06:00:29.397022+00');
INSERT INTO public.payments VALUES ('DEMO-04', 'DEMO-04-P1', 'acv_advance', 14500.00, 'released', '2026-12-20', '{"Dev Specimen"}', '{"A": "14500.00"}', NULL, NULL, true, '2026-12-20 06:00:29.605517+00');
INSERT INTO public.payments VALUES ('DEMO-05', 'DEMO-05-P1', 'acv_advance', 11800.00, 'released', '2026-12-20', '{"Elle Testcase"}', '{"A": "11800.00"}', NULL, NULL, true, '2026-12-20 06:00:29.801836+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P1', 'acv_advance', 14400.00, 'released', '2026-12-20', '{"Gia Sample","Example Mortgage Co."}', '{"A": "14400.00"}', NULL, NULL, true, '2026-12-20 06:00:29.999163+00');
INSERT INTO public.payments VALUES ('DEMO-07', 'DEMO-07-P2', 'acv_advance', 2050.00, 'released', '2026-12-20', '{"Gia Sample"}', '{"C": "2050.00"}', NULL, NULL, true, '2026-12-20 06:00:29.999163+00');
INSERT INTO public.payments VALUES ('DEMO-08', 'DEMO-08-P1', 'acv_advance', 13200.00, 'released', '2026-12-20', '{"Hal Placeholder"}', '{"A": "13200.00"}', NULL, NULL, true, '2026-12-20 06:00:30.162928+00');
INSERT INTO public.payments VALUES ('DEMO-09', 'DEMO-09-P1', 'acv_advance', 5500.00, 'released', '2026-12-20', '{"Ida Example"}', '{"A": "5500.00"}', NULL, NULL, true, '2026-12-20 06:00:30.30227+00');
INSERT INTO public.payments VALUES ('DEMO-10', 'DEMO-10-P1', 'acv_advance', 8300.00, 'released', '2026-12-20', '{"Jo Specimen"}', '{"A": "8300.00"}', NULL, NULL, true, '2026-12-20 06:00:30.455654+00');
INSERT INTO public.payments VALUES ('DEMO-11', 'DEMO-11-P1', 'acv_advance', 179000.00, 'awaiting_approval', '2026-12-19', '{"Sample Family Trust","Example Mortgage Co."}', '{"A": "179000.00"}', NULL, NULL, false, '2026-12-20 06:00:30.739299+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P1', 'acv_advance', 9400.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "9400.00"}', NULL, NULL, true, '2026-12-20 06:00:30.941883+00');
INSERT INTO public.payments VALUES ('DEMO-12', 'DEMO-12-P2', 'holdback', 4800.00, 'released', '2026-12-19', '{"Kit Testcase"}', '{"A": "4800.00"}', NULL, NULL, true, '2026-12-20 06:00:31.014261+00');
INSERT INTO public.payments VALUES ('DEMO-15', 'DEMO-15-P1', 'acv_advance', 12000.00, 'released', '2026-12-20', '{"Nia Specimen"}', '{"A": "12000.00"}', NULL, NULL, true, '2026-12-20 06:00:31.476254+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P1', 'acv_advance', 59000.00, 'cancelled', '2026-12-20', '{"Sample Insured"}', '{"A": "59000.00"}', NULL, NULL, false, '2026-12-20 06:00:31.578272+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P2', 'acv_advance', 29000.00, 'voided', '2026-12-20', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, 'Invented.', false, '2026-12-20 06:00:31.715996+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P3', 'acv_advance', 29000.00, 'released', '2026-12-20', '{"Sample Insured"}', '{"A": "29000.00"}', NULL, NULL, true, '2026-12-20 06:00:31.865695+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-P4', 'interest', 286.03, 'released', '2026-12-20', '{"Sample Insured"}', '{}', NULL, NULL, true, '2026-12-20 06:00:32.247272+00');
INSERT INTO public.payments VALUES ('EVERY-1', 'EVERY-1-prior36', 'prior', 100.00, 'prior', '2026-12-20', '{}', '{}', 'Invented', NULL, false, '2026-12-20 06:00:32.335582+00');
INSERT INTO public.payments VALUES ('LAPSE-1', 'LAPSE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 06:00:32.847651+00');
INSERT INTO public.payments VALUES ('DIARY-1', 'DIARY-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-19', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 06:00:35.962212+00');
INSERT INTO public.payments VALUES ('INTAKE-1', 'INTAKE-1-P1', 'acv_advance', 11000.00, 'released', '2026-12-20', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, true, '2026-12-20 06:00:40.215331+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P1', 'acv_advance', 11000.00, 'issued', '2026-12-20', '{"Sample Insured"}', '{"A": "11000.00"}', NULL, NULL, false, '2026-12-20 06:00:40.406041+00');
INSERT INTO public.payments VALUES ('POSTED-1', 'POSTED-1-P2', 'holdback', 8000.00, 'issued', '2026-12-20', '{"Sample Insured"}', '{"A": "8000.00"}', NULL, NULL, false, '2026-12-20 06:00:40.509078+00');
INSERT INTO public.requests VALUES ('made:438febfa-97f2-488d-bcce-1af053ef0b2a', '4aff4af0884dd8fb5ae2faead6b241f3300ea4dda5efc0e21c9789aaba1598c5', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:16be1343-abb3-4f2b-8c94-f64b115a6d12', '228691f8a18034732119aeb9e029c996f36db4110a03288cb8bcf2f854122419', '{"version":3,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:70511bdc-3828-4647-b2b9-239b5525c6cd', 'e5d8807b8da9e96c428d6ad471ef7edd531fbea8b962ac5c529fa014e1815070', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:9b189662-8495-4bbd-89b4-80e065a36462', 'd204032d0c7fea74828d86df4bd86ee58b0bb4157f1b0560eefdcdb437b6281b', '{"version":11,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:812a4444-147a-4720-a9ef-320275f23a13', 'd137acd7ebc064856ff8088cefe70019f000cf3af51c69d8fcdc4ff59e12b6ea', '{"version":3,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:05359eb4-78e8-4173-986c-c9630582858f', '1c1d44ca87c288eeeeff7b1cc609853038002c8e69a0f2e611ded36abecc8922', '{"version":4,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:e4dcb6c6-6898-4f81-945d-dc77f4a29f0a', 'c3e956cc147e772929cf600765b965a8ade5c82d0eb396aa1db534f20057b8e6', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:8ff92505-d9ee-42dd-a62b-d55da69ec46c', '9cc097687a52db0204a7a74aded765c71069bb22276da304edc2d0cbeee289b9', '{"version":3,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:71025633-d6da-4800-a943-f3f185de4fb2', '4c7c376a60c750e2349344f7deb03ff93bc7ff359e3df372cf40b52d7ea86811', '{"version":4,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:c86ea357-b3f2-402e-b5d6-bbf269c865ea', 'ca62251bca69219875d614bbc046e472ee5e98ffa86924e70cbb186bd59cb715', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:7e1fba50-d8f5-475c-a7f1-a61e155ea848', '51268d4c1e140beaad566958bac0b73529d44f3ae7913ceddfb120fdf08978be', '{"version":10,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:8b20eb02-4ab0-4008-9235-a2dae92945fb', 'aa7b71e96a3fc11cb7c262658996d9b39c1d5e6be4ad6815d9e61b94e34ddd61', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:27608d6b-4326-4672-a390-5dbe2c8ceb7a', '5606f3e136310bc20601f6cd8953d22cbd459d585e8d8998b43b81c59925059a', '{"version":3,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:0511a11a-529a-478f-9f4c-76bf07a85d78', '0cfdce93d862cf1ba799ab85a3267e229d0e8c7f3a82fbcb9bde376fa18ad9c3', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:987bef58-be19-4355-be20-464a5564d41f', 'e3eb0d61f99cbfab6d4deac0f11c20ee14f3c9446e1bb1909fa1bfd8b513a0ac', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:3fac289f-890b-4097-b807-816bee034d4d', '75ef804973943134e2cfcda7dc991636b9b7e18505b6c1e02007804a48ae352d', '{"version":3,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:2bd17e75-e9ff-480d-aff2-faa9a00b7939', '3c36185dd059a03bf737ef07d5ba7e064ea9c29dff2e4851ffa4edcfd0c60248', '{"version":4,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:cc6712ce-6f18-4774-b4be-7c0958dd637f', 'e05e762e20a0a82859baa51b4c963094b9bbf4180893ed0521ca6f0e112706fe', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:1ee1123f-59fb-4a35-beaf-68d8e6cc8502', '02f05643a011b5f6372b06896fed8279e5c7e824345a81a2681a5b8ab4959fec', '{"version":1,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:29598cab-1405-4941-adab-58e25ec28470', 'a68fd4c32b5159b9da40e16fc6bc0b8bcce195e56aa04a36d6a14fe4590877e9', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:0599c723-6d5b-4a35-b54d-d0530ebd9f4b', '1d889dc8c22e781816f13b3ac4732047e7d840ecd92a0b2108365cecaf615df7', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:d49966bd-7876-4f96-a323-87154f1d1bf6', '6666ea7d23bc1f3a7eba2ae7fcd8cd93b6f7db281b4ccedd55bda0fc3d7ea947', '{"version":9,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:f61d021b-890d-48f3-b027-e5a1d0492f6a', 'bcb2d9856807fbb4864e76f5f84d79bd2f5ff67f959f749563e1ec1511313e04', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:700c54e8-6202-42c2-8cff-49259a04a316', '6b6ad2a0ccf5fd1f51c52f8f1009355f6cd485ba79377ee143d3c26d5487c1d6', '{"version":6,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:c1e5b7b5-dda1-4566-a5a8-8d9cd2269e5b', 'e30be9fa7c89ffed119d13086e6a07ade483974d7c107dc1f017807c13cd94e7', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:c99ddcea-04d2-44e3-b90b-1f60eaaf6c3d', '7292a64fff8ac561e9418114e3845bab9434b6e2a2444b24b887c549764b72f4', '{"version":1,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:9813c017-d7bd-426b-8115-f910e423c971', '3be93d50b7de1e4740b3889d17077f1f41ef8006db199fd1a03191513443d6ef', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:a45a6484-ffeb-4bde-b803-129463009cdf', '14b1c53a7d8ee7fccd58566aa41451ccb5630f089ad76c46fdbf7854a6d81ebb', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:c57433a4-0da7-4840-8499-330237a81303', '1e784d7086e4af951ca1d9c8218382da2714aa9f25f3e9082430baf38853c880', '{"version":1,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:5e885b37-34ff-445d-bad9-8a7ab752cc23', 'c826456196deef359c980f7cc65b5027ff4a63770755fbbb69ae329826948853', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:e518835d-7d0e-4eb9-b5f8-c0a54a4c25b6', '40b3b093cc20638c42fc5f1a73406bceae6605f969222724022bb17af683e90d', '{"version":7,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:d31fa9e9-96ce-4fef-ad98-49b0d88c1792', '03a67f68d13f0ecd6e9aa423523815909b4e7fdc0666c35f4558f6ff8ed62e1f', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:db2a4198-f9a0-4c62-bed5-d5c0ec9fb823', '3761d8fb711f97eca83f8f37cbe5ad70691d1db712fda4a8155b24f6a5d3b5d3', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:701c465d-aeeb-473c-b214-6c558b14fc45', '76dea7f669aa40818c5ccaebea53ee2b9a50d484d367e3d2a2b162f8e22ad29f', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:8e57d979-1cc2-4034-b5f4-f1a49f77e12c', 'b9ed8ec9315f30254371a1fcab59255e58170a4d678d6e277212c03266e5dc2b', '{"version":8,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:e6b33200-becb-45e5-8eaa-a425987b7ce2', '68834ea717e5f7e741b193e20048367d94d9afd140da5add8183950dd853edeb', '{"version":11,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:42d91d9b-5947-4ecd-9d4c-d2757330e29b', '2fe3061aecbe78d37f8df0642c2b22c0d0e3f02f7af88166511f3bed018b1817', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:45958646-a754-44f5-ba98-b1a79c0ef2db', 'f8b612d8937aa0a5fcabc005ad31736d0b3acc94d816b6a0333bd31a24d5324d', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:02136cff-9a61-4f40-ae95-3e4e38773c63', '16da7ba46f20673e1a1a0d772bfe2fd52f43fb8682597d6b5e56fdd93116d0a3', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:78c5b1c1-2951-43d6-9f7b-d7b6112326f0', '2ba87ccfaa3ea705a4440b1b5ee986b5352fa50ba3ee97cdd3b59a4eded10c8b', '{"version":9,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:5b929c10-708b-4462-9a15-d03862671c76', '2ebe294e136be8b0a6759cc113617b179781140f5a401ffd69936f0195b5fd08', '{"version":10,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:81f2d6ba-4d5e-4971-930b-78add4323899', 'cc3b52a3305a87a270e57313cb9ae50dc5adb071bf25d6bd614e42dfc161af3e', '{"version":14,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:0c801f53-6d63-48e5-8ca4-fbad7092bde2', 'e4fce555eb0ea7bbf8b95744472ec8c5a36a819cb5fc5539b68ab22719867687', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:d416790b-5fd0-45cf-b5cf-5e77e0ce3c3d', 'ad435525b10cacb951f639c1839792118140e51a921357445e611c3721e7b7f8', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:620fbbd2-e770-4ea6-b1c8-7296226e7323', 'fd31c24fd3b798068585c2e0d604562aae67d54a33a957e9caaed93c58e37be0', '{"version":5,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:9c0030eb-d0e7-42f0-9ed8-23e473a41ae1', 'ceae4e6385b8da73be5230be55562fbd45e29b328b021046a7add4944ab948f0', '{"version":2,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:01eefec9-122e-415c-b789-deaa740190f6', 'a37ad27b2103e41f7bdd53bbd4bf5f820a7f76bb657285cefcc24934aa7fd063', '{"version":3,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:7c64ab00-6ee8-488e-b2cd-e7164346583f', '3cdd3b0b2520e044b4070adbfe7102ef8fc94aec3676465b5dcfe427bbaf2a5d', '{"version":4,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:005ec293-4350-494d-85ca-4ac13d1d99c0', 'ff83f2f26a76f96561b9752e8575f709ca62d1d57dfac0a717a14d2ab59e0d1b', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:3c173118-7ade-4a99-8eb9-a9d9d6af20dc', '76a257e7199aeac922a50133a0d28a2e5d956070bed3ee3431b4edd6ab8ad52b', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:60c73d60-19c0-4fff-a12d-ea6f0e7a7990', '63281861139e3985fa75485b1579abec889de09f3f5206c1c13f2a184cafc011', '{"version":9,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:2fbcf503-811a-4e29-8faa-0e9fea67a192', '0c5dc1dec1af89639294015932f079a2e0e5ac9c28ffcba50177f810533c4cf8', '{"version":2,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:7247a5ff-7214-4df5-81de-c5905adefbe4', '48cdfce98a94e1f38d63cabf417a83cff753326f6a75b452f0f74c048aa94370', '{"version":38,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:de814797-dfe4-4e40-a3c4-4993f1a56b9f', 'f1d824c542f08e1f7daa902cba9d24a08ad4306f174b5d32e71b5bb52026812a', '{"version":39,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:b0fd557a-93a8-41c5-bbe1-4762311e5fe0', '0df1db601a2e3ac1f9d0405d524ae3e1c059394e242d81ba1ef4f2daffbfd6ce', '{"version":40,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:507ccd8c-e1a9-4761-8e6c-4b1931260d4e', '9a07e5e57497cd5702e7ae521a591492b95d8753d90a047618945b472f51a604', '{"version":41,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:d498c576-29a2-44e6-a449-1216a61297b6', '728240d2318ef2543dd80acd8f2b598e507ee822fa026224f21814d207d6df3b', '{"version":43,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:7a548894-31f8-4d77-a989-7c2b173cb26d', '13588e953f8619a9760abf9f769fa2ab969b778aca0c0dfa887ec1db680d592c', '{"version":46,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:c52c324d-f416-4c56-91fb-5c816bc5dd03', '23a547f3746124698a917055ea557d60f5b8bd63f382905312594e2ab158c238', '{"version":47,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:aae6e979-d216-4988-aa1c-a9cf11fb1eb7', 'ceeda51cdb0c4c756a2c8d66bba37deea201470f2169d2fa6c943b4501eb6d29', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:381374c3-bbdf-4ac0-ae24-44acaf2f9fa2', '30918c0c45e3a0fd42f7c435fbed568a93f25bd932cc9cd4592390fe262000bd', '{"version":6,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:458b6dff-364e-42a3-85d1-374e940b6567', 'e05ac5e013015d17486e265b6301fde9f1560631628da58221b9fd211bb60234', '{"version":7,"as_of":"2026-12-19"}');
INSERT INTO public.requests VALUES ('made:2b41c3af-c017-4117-a83e-6f980a10713b', 'c477a67a4b0dd1aa6ed4e92883049481166f5b71a3940926461596d26835fb6d', '{"version":5,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:f34e4678-31de-4e82-8964-151a093f90c6', '506c3258146fd0f16a6d3ddfa1f56b2ce821038c40477384834cf77e41687d08', '{"version":8,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:905599c1-a7ae-4491-ab7d-f9831edfa830', '6bca22fa90b283efe6b1263a3dc50b89e471c060435f654b4265ba5008ead0fc', '{"version":11,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:1b793ddd-77e7-4715-8ead-451a7182e71b', '4da9e1549da20b91d82c9200893d91259a1e2ecee671744b54402698fd19493a', '{"version":14,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:efd9f0f0-2cb6-457a-90a3-cdad3e1ff569', 'a0011bc3ec1d0825a315f5008bdd7d1c84666d1d6d30e4f2be9b913fafd6756d', '{"version":16,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:63a3c0be-1bce-49b0-bd26-b446784caa4a', '72222f295e67fcbd424b97bc6f34100ac31a342c85caa379c612380cbe159e92', '{"version":17,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:0dca9771-a353-44dc-a653-62399a294807', 'a0871d0ca2d9414f4dc10abde2a80647bc308d0267b55cb11cad30978e2b17eb', '{"version":20,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:408630b3-c515-4e1a-a312-63f3d85a4236', 'b752503c9f7ed4a06c3f5c52661c957b38a4e3a7c8981597b3e435091e756e6e', '{"version":22,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:618fba47-f948-4bbc-a9b6-4add55c43cb2', '2b71d3361db7a018a79d9feeb2ff1d49d2802f9f8e84d0b74012fb8dd693dec1', '{"version":24,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:5b862eaa-20cf-4270-9e88-06c50094669a', '417c5509fdcb92d88f36eb24ac72cf1ff140acf9fa77430957572451ce4d8781', '{"version":27,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:7c9e7b30-7761-4257-ae7c-555d59675f65', '023a705bf215e0282e8ecbd4b171eae16d1fa5d55850c8204487698704ab0fec', '{"version":28,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:42e7282d-8787-47d0-8439-c26b4b02f635', '9ccdd080cbf0bdb62384d257efb5dd27db2af90d58f1c226b01eae149b63bac1', '{"version":29,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:9c2b693a-a50a-4dbf-8800-58fe02aad71e', '0e7fbf2f3470a72a82879d633c3a96708b84bd8d3394d10370ca1b696dc11f3b', '{"version":30,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:afd667d7-5104-4ba7-957e-1af7032eba5a', '01ed3eccfa4be2be8a6a94b051de51999421abf1e7d327dc82c29e53e325ae6d', '{"version":31,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:e96d18fc-b4cc-4747-881c-c7f1f0e91c7f', '04499a2860e7748c613a8fd0eb425364360d03c7bd059cd830dba2aedff9d623', '{"version":34,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:611224cf-8094-49f7-b3ff-8b70aefda3ae', '6cdc26aac62c0e7e7d5c43b3978beb2b53d4719a4d604dfcec12394924f61363', '{"version":35,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:ca449eb1-e7f6-4ecd-bd94-8c3bb5b710e9', 'db24b9ea7c44ea336f457b7606b4ff626459e003abdd19913c3ad5f885bd7fc8', '{"version":36,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:6ed1bf3d-d91f-4222-9cf4-72f549bfb05b', '40ac1f9e3d7664ce1d5a46978cf64fe4f70adc1a21f5c382ee732ac1e8952eff', '{"version":37,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:7d73a25a-3005-4b34-b21f-24e633db0a5a', '1ee4d65bdce1173ca7a33e908ebdf31b2a072f8379fbbe0cca2da6dd38e6142f', '{"version":45,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:fede8f46-6d7e-4b58-a6bb-fd8754a242be', '5436c20658e0a1c4d8aaba55b89d337c465163726208b6c0f289be613003e7a6', '{"version":6,"as_of":"2026-12-20"}');
INSERT INTO public.requests VALUES ('made:afd664b6-4fc5-4134-bd29-a85e90fbb41f', '1b396990e93685c339fcbd51cbca6d2c05be8e8b1624838b6669ad1b941d80fc', '{"version":10,"as_of":"2026-12-20"}');
INSERT INTO public.tallies VALUES ('task', 'overpayment', 2, 1950.00, true);
INSERT INTO public.tallies VALUES ('paid', 'repair_declined', 1, 5500.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_payment', 1, 91000.00, true);
INSERT INTO public.tallies VALUES ('paid', 'denied', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insurer', '2027-01-04', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_proof', 1, 14500.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-07-07', 1, 40000.00, true);
INSERT INTO public.tallies VALUES ('task', 'missing_documents', 1, 0, true);
INSERT INTO public.tallies VALUES ('insured', '2026-12-25', 1, 10500.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-31', 1, 6000.00, true);
INSERT INTO public.tallies VALUES ('task', 'interest', 1, 0, true);
INSERT INTO public.tallies VALUES ('task', 'extension_request', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_payment', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'denied', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-05-04', 1, 2400.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-01-09', 2, 57600.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-03-12', 1, 5000.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'repair_declined', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'withdrawn', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-04-21', 1, 41000.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_proof', 1, 7600.00, true);
INSERT INTO public.tallies VALUES ('paid', 'withdrawn', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-06-16', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('task', 'approval', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'awaiting_estimate', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'settled', 2, 0.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'awaiting_estimate', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('insured', '2027-04-09', 1, 0.00, true);
INSERT INTO public.tallies VALUES ('paid', 'repair_contracted', 1, 16450.00, true);
INSERT INTO public.tallies VALUES ('paid', 'settled', 2, 27700.00, true);
INSERT INTO public.tallies VALUES ('holdback', 'repair_contracted', 1, 7600.00, true);
INSERT INTO public.tallies VALUES ('task', 'diary', 1, 0, true);
INSERT INTO public.tallies VALUES ('paid', 'holdback_lapsed', 2, 22800.00, true);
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
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES (1, 'Invented', 'viewer', '\xe06ea647d90e50a0629cd42a090644ece885e0a8659d7c27ef37cbab02778f15', '2026-12-20 06:00:40.273643+00', NULL);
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
