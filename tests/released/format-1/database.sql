SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA audit;
CREATE FUNCTION audit.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update audit.mt_streams set is_archived = TRUE where id = streamid ;
  update audit.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;
CREATE FUNCTION audit.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(audit.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;
CREATE FUNCTION audit.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(audit.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;
CREATE FUNCTION audit.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(audit.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;
CREATE FUNCTION audit.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;
CREATE FUNCTION audit.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;
CREATE FUNCTION audit.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;
CREATE FUNCTION audit.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;
CREATE FUNCTION audit.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = audit.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = audit.mt_jsonb_path_to_array(target, '\.');
        retval = audit.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = audit.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = audit.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = audit.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = audit.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = audit.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = audit.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = audit.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = audit.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = audit.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = audit.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = audit.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = audit.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = audit.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = audit.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;
CREATE FUNCTION audit.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION audit.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO audit.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;
CREATE FUNCTION audit.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from audit.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO audit.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into audit.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update audit.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into audit.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;
CREATE FUNCTION audit.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], timestamps timestamp with time zone[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from audit.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from audit.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into audit.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from audit.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('audit.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into audit.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, timestamps[index], dotnet_types[index], FALSE);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update audit.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;
CREATE FUNCTION audit.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE audit.audits (
    id uuid NOT NULL,
    record json NOT NULL,
    version bigint,
    generation uuid DEFAULT gen_random_uuid() NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE audit.deliveries (
    id uuid NOT NULL,
    ordinal bigint NOT NULL,
    subscription_id uuid NOT NULL,
    sequences bigint[] NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    next_at timestamp with time zone DEFAULT now() NOT NULL,
    give_up_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone,
    last_error text,
    trace text,
    leased_until timestamp with time zone
);
ALTER TABLE audit.deliveries ALTER COLUMN ordinal ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME audit.deliveries_ordinal_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE audit.estimates (
    audit_id uuid NOT NULL,
    branch text NOT NULL,
    officer text NOT NULL,
    level integer NOT NULL,
    version bigint NOT NULL,
    estimate json NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE audit.format (
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE VIEW audit.heads AS
 SELECT audits.id,
    audits.record,
    audits.version,
    concat_ws(' '::text, audits.generation, audits.tableoid, EXTRACT(epoch FROM pg_postmaster_start_time())) AS edition
   FROM audit.audits;
CREATE TABLE audit.history (
    audit_id uuid NOT NULL,
    version bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    ends_submission boolean NOT NULL,
    chain_head text NOT NULL,
    branch text NOT NULL,
    officer text NOT NULL,
    recorded integer[] NOT NULL,
    par double precision[] NOT NULL,
    lower double precision[] NOT NULL,
    upper double precision[] NOT NULL,
    stop_reason text[] NOT NULL
);
CREATE TABLE audit.loans (
    tape_id uuid NOT NULL,
    loan_id text NOT NULL,
    branch text NOT NULL,
    officer text NOT NULL,
    balance numeric NOT NULL,
    days_overdue integer NOT NULL,
    rescheduled boolean NOT NULL
);
CREATE TABLE audit.members (
    audit_id uuid NOT NULL,
    user_id uuid NOT NULL,
    role text NOT NULL,
    branches text[]
);
CREATE TABLE audit.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE audit.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);
CREATE TABLE audit.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE audit.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 09:06:54.222402+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    is_archived boolean DEFAULT false
);
CREATE SEQUENCE audit.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE audit.mt_events_sequence OWNED BY audit.mt_events.seq_id;
CREATE TABLE audit.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE audit.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);
CREATE TABLE audit.parked (
    audit_id uuid NOT NULL,
    service text NOT NULL,
    error text NOT NULL,
    since timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE audit.positions (
    audit_id uuid NOT NULL,
    service text NOT NULL,
    version bigint NOT NULL
)
WITH (fillfactor='50');
CREATE VIEW audit.progress AS
 SELECT positions.audit_id,
    positions.service,
    positions.version
   FROM audit.positions
UNION ALL
 SELECT audits.id AS audit_id,
    'intake'::text AS service,
    audits.version
   FROM audit.audits
  WHERE (audits.version IS NOT NULL)
UNION ALL
 SELECT audits.id AS audit_id,
    'start'::text AS service,
    0 AS version
   FROM audit.audits
  WHERE (audits.version IS NOT NULL);
CREATE TABLE audit.sign_in_keys (
    xml text NOT NULL
);
CREATE TABLE audit.stopped_scopes (
    audit_id uuid NOT NULL,
    branch text NOT NULL,
    officer text NOT NULL
);
CREATE TABLE audit.strata (
    audit_id uuid NOT NULL,
    ordinal integer NOT NULL,
    branch text,
    officer text,
    certain integer[] NOT NULL,
    drawn integer[] NOT NULL,
    planned_sample integer NOT NULL,
    minimum_sample integer
);
CREATE TABLE audit.subscriptions (
    id uuid NOT NULL,
    audit_id uuid NOT NULL,
    channel text NOT NULL,
    target text NOT NULL,
    secret text,
    levels text[],
    branches text[],
    after_sequence bigint NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    disabled boolean DEFAULT false NOT NULL
);
CREATE TABLE audit.tapes (
    id uuid NOT NULL,
    audit_id uuid NOT NULL,
    summary json NOT NULL
);
CREATE TABLE audit.tokens (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    sha256 bytea NOT NULL,
    label text NOT NULL,
    opened_with uuid,
    expires_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone
);
CREATE TABLE audit.users (
    id uuid NOT NULL,
    name text NOT NULL,
    administrator boolean NOT NULL,
    external_id text,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
INSERT INTO audit.audits VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', '{"id":"01a297da-9ae9-7f64-859b-a17b4342a63b","opened":{"settings":{"name":"First name","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T09:06:55.8498173+00:00"},"settings":{"name":"Closed","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":{"tapeId":"01a297da-9dd0-7f34-87b6-6b665f7c8d7c","sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loansSha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loans":90,"balance":11375.00,"setAside":1,"by":"admin","at":"2026-12-21T09:06:56.6064076+00:00"},"start":{"seed":"00542e12a854ffe3936771e22cc0920d","seedOrigin":"server","by":"admin","at":"2026-12-21T09:06:56.9676951+00:00"},"close":{"version":71,"hash":"269ce930d47afdcf65e59d3fa716380361a01fe5218f201db602851702bef155","by":"admin","at":"2026-12-21T09:07:00.3714214+00:00"},"preamble":5,"preambleHash":"b1460f7c25d0977a9b1f391d3b6047da064948cad563badf86e16207a5e4bf40"}', 71, 'f96a8292-8fe7-40f4-bd7c-4596791a9f4b'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', '{"id":"01a297da-ad3a-7cf6-b27d-2ad6c45b7073","opened":{"settings":{"name":"Under way","asOf":"2026-11-30","level":"officer","confidence":0.9,"margin":0.045,"method":"schreiner","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":"kept","minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T09:07:00.5384621+00:00"},"settings":{"name":"Under way","asOf":"2026-11-30","level":"officer","confidence":0.9,"margin":0.045,"method":"schreiner","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":"kept","minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":{"tapeId":"01a297da-ad74-7bce-b6e5-3eed3e5d513e","sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loansSha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loans":90,"balance":11375.00,"setAside":1,"by":"admin","at":"2026-12-21T09:07:00.5984459+00:00"},"start":{"seed":"kept","seedOrigin":"settings","by":"admin","at":"2026-12-21T09:07:00.6320198+00:00"},"close":null,"preamble":3,"preambleHash":"e5abec5725cab82d42e23446f47840a526d5bbd741097dffbc5e2022d396d50e"}', 12, '3c3e8cb8-eb36-4338-b9f7-66f70b9e77c0'),
	('01a297da-ae4b-79a8-8dbc-aad49e7f1a2d', '{"id":"01a297da-ae4b-79a8-8dbc-aad49e7f1a2d","opened":{"settings":{"name":"Draft","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T09:07:00.8113673+00:00"},"settings":{"name":"Draft","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":null,"start":null,"close":null,"preamble":1,"preambleHash":"75b918ba22ff38c63d849d28ac9b5bd4baec1129027bb8e298de43187607516e"}', NULL, '9266f57d-ef70-4274-99a8-fae472890ad2');
INSERT INTO audit.deliveries OVERRIDING SYSTEM VALUE VALUES
	('01a297da-a415-70fb-bc55-988a934d2de3', 2, '01a297da-9ee5-7a64-9b1b-06a717bbf1f5', '{5}', 'pending', 0, '2026-12-21 09:06:58.188407+00', '2026-12-21 09:06:58.188407+00', '2026-12-22 09:06:58.188407+00', NULL, NULL, NULL, NULL),
	('01a297da-a45e-7653-8136-fe1e97d1a9d4', 3, '01a297da-9ee5-7a64-9b1b-06a717bbf1f5', '{7}', 'pending', 0, '2026-12-21 09:06:58.265965+00', '2026-12-21 09:06:58.265965+00', '2026-12-22 09:06:58.265965+00', NULL, NULL, NULL, NULL),
	('01a297da-a3ad-756f-8cf0-0df4aa928a11', 1, '01a297da-9ee5-7a64-9b1b-06a717bbf1f5', '{3}', 'pending', 3, '2026-12-21 09:06:58.067797+00', '2026-12-21 09:07:05.319128+00', '2026-12-22 09:06:58.067797+00', '2026-12-21 09:07:01.308546+00', 'No mail server is set up. The operator sets one with AUDIT_SMTP and AUDIT_SMTP_FROM.', NULL, NULL);
INSERT INTO audit.estimates VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', '', '', 0, 71, '{"level":"portfolio","branch":null,"officer":null,"loans":90,"balance":11375.00,"recorded":70,"counted":67,"misPar":0.07488351648351647,"par":0.11423774704417719,"lower":0.0892087912087912,"upper":0.14101619510459473,"margin":0.02677844806041753,"amountAtRisk":1299.45,"amountUpper":1604.06,"rescheduledPar":1,"largePar":1,"otherPar":0.07731831230534444,"plannedSample":null,"minimumSample":null,"stopped":true,"stopReason":"all-strata"}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Север', '', 1, 71, '{"level":"branch","branch":"\u0421\u0435\u0432\u0435\u0440","officer":null,"loans":45,"balance":5714.75,"recorded":37,"counted":35,"misPar":0.07903232862329936,"par":0.1306189024239933,"lower":0.09830701255522988,"upper":0.17289140688870983,"margin":0.04227250446471654,"amountAtRisk":746.45,"amountUpper":988.03,"rescheduledPar":1,"largePar":1,"otherPar":0.08206161214006885,"plannedSample":22,"minimumSample":787,"stopped":true,"stopReason":"precision"}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Север', 'O1', 2, 71, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O1","loans":23,"balance":2879.65,"recorded":18,"counted":18,"misPar":0.05228065910787769,"par":0.05228065910787769,"lower":0.05228065910787769,"upper":0.12099421562138907,"margin":0.06871355651351137,"amountAtRisk":150.55,"amountUpper":348.42,"rescheduledPar":null,"largePar":null,"otherPar":0.05228065910787769,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Север', 'O3', 2, 71, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O3","loans":22,"balance":2835.10,"recorded":19,"counted":17,"misPar":0.1062043666890057,"par":0.21018813185690652,"lower":0.14505661175972628,"upper":0.2939931572078586,"margin":0.08380502535095213,"amountAtRisk":595.90,"amountUpper":833.5,"rescheduledPar":1,"largePar":1,"otherPar":0.11592086727239244,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Peñas', '', 1, 67, '{"level":"branch","branch":"Pe\u00F1as","officer":null,"loans":45,"balance":5660.25,"recorded":33,"counted":32,"misPar":0.07069475729870589,"par":0.09769886489112671,"lower":0.08002296718342829,"upper":0.1407338335609502,"margin":0.0430349686698235,"amountAtRisk":553,"amountUpper":796.59,"rescheduledPar":null,"largePar":1,"otherPar":0.07265678904746341,"plannedSample":25,"minimumSample":1082,"stopped":true,"stopReason":"precision"}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Peñas', 'O0', 2, 67, '{"level":"officer","branch":"Pe\u00F1as","officer":"O0","loans":23,"balance":2875.35,"recorded":15,"counted":14,"misPar":0.08663293164310432,"par":0.1397916775349088,"lower":0.10499591354096023,"upper":0.2245078621431716,"margin":0.0847161846082628,"amountAtRisk":401.95,"amountUpper":645.54,"rescheduledPar":null,"largePar":1,"otherPar":0.09149678604224058,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Peñas', 'O2', 2, 67, '{"level":"officer","branch":"Pe\u00F1as","officer":"O2","loans":22,"balance":2784.90,"recorded":18,"counted":18,"misPar":0.05423893137994183,"par":0.05423893137994183,"lower":0.05423893137994183,"upper":0.14170658961304478,"margin":0.08746765823310296,"amountAtRisk":151.05,"amountUpper":394.64,"rescheduledPar":null,"largePar":null,"otherPar":0.05423893137994183,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', '', '', 0, 12, '{"level":"portfolio","branch":null,"officer":null,"loans":90,"balance":11375.00,"recorded":12,"counted":9,"misPar":0.07488351648351647,"par":0.13537244294167372,"lower":0,"upper":0.2815453936137534,"margin":0.14617295067207972,"amountAtRisk":1539.86,"amountUpper":3202.58,"rescheduledPar":0,"largePar":0.49950884086444014,"otherPar":0.1270449263004106,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Peñas', '', 1, 12, '{"level":"branch","branch":"Pe\u00F1as","officer":null,"loans":45,"balance":5660.25,"recorded":5,"counted":4,"misPar":0.07069475729870589,"par":0.245097219815651,"lower":0,"upper":0.5388505547204532,"margin":0.29375333490480215,"amountAtRisk":1387.31,"amountUpper":3050.03,"rescheduledPar":null,"largePar":0,"otherPar":0.2518995421544719,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Peñas', 'O0', 2, 12, '{"level":"officer","branch":"Pe\u00F1as","officer":"O0","loans":23,"balance":2875.35,"recorded":3,"counted":2,"misPar":0.08663293164310432,"par":0.4824844065806036,"lower":0,"upper":1,"margin":0.5175155934193965,"amountAtRisk":1387.31,"amountUpper":2875.35,"rescheduledPar":null,"largePar":0,"otherPar":0.5095726495726496,"plannedSample":17,"minimumSample":1410,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Север', '', 1, 12, '{"level":"branch","branch":"\u0421\u0435\u0432\u0435\u0440","officer":null,"loans":45,"balance":5714.75,"recorded":7,"counted":5,"misPar":0.07903232862329936,"par":0.026694081105910147,"lower":0.026694081105910147,"upper":0.026694081105910147,"margin":0,"amountAtRisk":152.55,"amountUpper":152.55,"rescheduledPar":0,"largePar":1,"otherPar":0,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Север', 'O3', 2, 12, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O3","loans":22,"balance":2835.10,"recorded":4,"counted":2,"misPar":0.1062043666890057,"par":0.053807625833303944,"lower":0.053807625833303944,"upper":0.053807625833303944,"margin":0,"amountAtRisk":152.55,"amountUpper":152.55,"rescheduledPar":0,"largePar":1,"otherPar":0,"plannedSample":14,"minimumSample":841,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Север', 'O1', 2, 12, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O1","loans":23,"balance":2879.65,"recorded":3,"counted":3,"misPar":0.05228065910787769,"par":0,"lower":0,"upper":0,"margin":0,"amountAtRisk":0,"amountUpper":0,"rescheduledPar":null,"largePar":null,"otherPar":0,"plannedSample":15,"minimumSample":735,"stopped":false,"stopReason":null}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'Peñas', 'O2', 2, 12, '{"level":"officer","branch":"Pe\u00F1as","officer":"O2","loans":22,"balance":2784.90,"recorded":2,"counted":2,"misPar":0.05423893137994183,"par":0,"lower":0,"upper":0,"margin":0,"amountAtRisk":0,"amountUpper":0,"rescheduledPar":null,"largePar":null,"otherPar":0,"plannedSample":15,"minimumSample":766,"stopped":false,"stopReason":null}');
INSERT INTO audit.format VALUES
	(1, '2026-12-21 09:06:53.828257+00');
INSERT INTO audit.history VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 1, '2026-12-21 09:06:57.585538+00', false, '0400ed720ddd2548fa3ce5343ba3dae4262f51f048ee7504f195730864f2beb1', 'Peñas', 'O0', '{1,1,1}', '{0.08832087912087912,0.09769886489112671,0.1397916775349088}', '{0.01343736263736264,0.027004107592420834,0.05315874589180448}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 2, '2026-12-21 09:06:57.585538+00', true, 'b3bae5c22b970662888eeb895157ea0c8e6e5d7fdba92a45322ae72fe6367e3a', 'Север', 'O3', '{2,1,1}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.026602197802197813,0.02620412091517564,0.0528200063489824}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 3, '2026-12-21 09:06:57.85735+00', false, '019daef6c03728c9a38ec256330f965bd09404c12f9d9778b02845dc5e416e9b', 'Север', 'O3', '{3,2,2}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.04001318681318682,0.05289820202108579,0.10662763218228635}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 4, '2026-12-21 09:06:57.85735+00', false, '2eddf0cdf77ff1fbae7b992a1614a47b9c406e0fb1632cc2c442aab7e8f8b35a', 'Peñas', 'O2', '{4,2,1}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.04001318681318681,0.027004107592420827,0}', '{0.9874593406593407,0.9747979329534915,0.9487773349132823}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 5, '2026-12-21 09:06:57.85735+00', false, '406fd72c579b11a9bd68d33883c60c6d9d832cf6e90ce58887ba0c28015bf161', 'Север', 'O1', '{5,3,1}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.04001318681318681,0.05289820202108579,0}', '{0.9761406593406594,0.9774705805153331,0.9552897053461358}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 6, '2026-12-21 09:06:57.85735+00', false, 'b97e0d98bf60ecafc6a8d3cf6696324e3cb10440c06188c9d944d373d9ea3929', 'Peñas', 'O2', '{6,3,2}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.04001318681318681,0.027004107592420827,0}', '{0.9639516483516484,0.9503025484740073,0.8989909871090523}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 7, '2026-12-21 09:06:57.85735+00', false, '9ecf01f30b3105bb0efba7c42eaf4de32d3cb8037d4698e859ceb83be32e421a', 'Север', 'O1', '{7,4,2}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.04001318681318681,0.05289820202108579,0}', '{0.7049005134580901,0.9521063913557024,0.9049537270154359}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 8, '2026-12-21 09:06:57.85735+00', false, '3a6db2f4061c5381c674a1fd9469d48558db9c6f878fcefddc8d36cd5daf12e6', 'Peñas', 'O0', '{8,4,2}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05311648351648352,0.05333686674616845,0.10499591354096023}', '{0.6951485306081531,0.8954883232769594,1}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 9, '2026-12-21 09:06:57.85735+00', false, '857dd289fd315d7c61fceffb9fa5a3509c6ce49b8bb5301b05bf038f0035abe4', 'Север', 'O3', '{9,5,3}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.4984692555453547,0.8824977274398998,0.9595957814539171}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 10, '2026-12-21 09:06:57.85735+00', false, 'a47b2bba030b92cb59e57757acd09340c78e9256decb919f5eb0404441b6aa4a', 'Peñas', 'O2', '{10,5,3}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.4919783637703004,0.6877150428402903,0.859402492010485}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 11, '2026-12-21 09:06:57.85735+00', false, '24b2ae15880567a4fc1d068622895e5c464e270a4482653b7e85d0b8871ffbcd', 'Север', 'O3', '{11,6,4}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.3950803579109234,0.6809708968763323,0.921166801876477}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 12, '2026-12-21 09:06:57.85735+00', false, '1ae997c8011061d16aba9d0b9e91c162283a596fe53f29d89299a4e665cc10e8', 'Peñas', 'O0', '{12,6,3}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05311648351648352,0.05333686674616845,0.10499591354096023}', '{0.39073216992738635,0.5636664420399172,0.9576921070478376}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 13, '2026-12-21 09:06:57.85735+00', false, 'dfd662652e50c550dc1aefc38903629de8bef547ae58da54c008daf8300aef7c', 'Север', 'O1', '{13,7,3}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05311648351648352,0.05289820202108579,0}', '{0.33335322888408275,0.5603534331455478,0.8664247391176011}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 14, '2026-12-21 09:06:57.85735+00', false, 'b8c60f8e3d7ba3a6c9856b4e302fef0bc6c0abb23964ae079ccd0ff3f165e8f7', 'Peñas', 'O2', '{14,7,4}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.330134486335694,0.48104567079092975,0.8076053000107724}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 15, '2026-12-21 09:06:57.85735+00', false, '57569ec3f222e340bcf2cb279fc0a9e5451cc521ae35d6a831ab582228c343bf', 'Север', 'O1', '{15,8,4}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05311648351648352,0.05289820202108579,0}', '{0.2922407699423613,0.480021879048038,0.7960533513759572}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 16, '2026-12-21 09:06:57.85735+00', false, '663e172dbbbb14cf14690867a01a280ffa4a01ba064ad65f5049ef191dd5624d', 'Peñas', 'O2', '{16,8,5}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.2897762666628374,0.4218134132419284,0.7129948552201606}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 17, '2026-12-21 09:06:57.85735+00', false, '9c978c33e86b0ff5d8c0b9b0fd03e7da4f598d682f8d93993253006a4e2f2412', 'Север', 'O3', '{17,9,5}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.26276653822440665,0.4223539821563473,0.7982425380155853}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 18, '2026-12-21 09:06:57.85735+00', false, '26f2cd65c524e31354917b922d671c2275592ee3f67d61a84d0b07c48ea2ea6e', 'Peñas', 'O2', '{18,9,6}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.2608041687497131,0.377274969209796,0.6224714153002792}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 19, '2026-12-21 09:06:57.85735+00', false, '485322eb9e0861a01b79a7e3112081c3948d8f7452f1184f1841ed4dc8ea4607', 'Север', 'O3', '{19,10,6}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.2406040127006371,0.37916928415946793,0.7111945492752705}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 20, '2026-12-21 09:06:57.85735+00', false, 'fd3fef0125737ec2a8ca4cb3bf65954843df8e3225f8cfa4078ab7e92da0eea2', 'Peñas', 'O2', '{20,10,7}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.23910836629892918,0.342737380035702,0.552274500106676}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 21, '2026-12-21 09:06:57.85735+00', false, 'ed273ad0d0256c54d3300b8d6baa80cd561c0b6682323cf40f805ca0c9b0704b', 'Север', 'O1', '{21,11,5}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05311648351648352,0.05289820202108579,0}', '{0.2234179565140292,0.3455741789136853,0.5292379417453451}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 22, '2026-12-21 09:06:57.85735+00', false, '7052ca338da3cce1a3e78ea2c375ff62a50d3d87b09561745f0ca9812c9b41be', 'Peñas', 'O2', '{22,11,8}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.22223033309424028,0.3149865949694813,0.49587161987001555}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 23, '2026-12-21 09:06:57.85735+00', false, '6df1a39fee5616ce51b349fa4a59bbe4892917004e6a72132c52694a7b3152b8', 'Север', 'O1', '{23,12,6}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05311648351648352,0.05289820202108579,0}', '{0.20960904388360496,0.31874151310835325,0.4759877283822554}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 24, '2026-12-21 09:06:57.85735+00', false, 'de08f750b2281946b9647eda22d2c839d645e34a8a713dac1b901e14dd834657', 'Peñas', 'O2', '{24,12,9}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05311648351648352,0.05333686674616845,0}', '{0.20874971973942522,0.29226853958050114,0.4496976556287592}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 25, '2026-12-21 09:06:57.85735+00', false, 'eeb48fbdf36d8f44f7f1c7808e9d639f5da77c809e3d682eb790faa2e6bc7a3f', 'Север', 'O3', '{25,13,7}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.1983044396624643,0.2966512811933749,0.5448618776056716}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 26, '2026-12-21 09:06:57.85735+00', false, '86736f77a868ea273d5f5b89e362a77de04ee904caa9548bbc8069da6a270b54', 'Peñas', 'O0', '{26,13,4}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05311648351648352,0.05333686674616845,0.10499591354096023}', '{0.1976516843252606,0.27342317392177423,0.4857125289758542}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 27, '2026-12-21 09:06:57.85735+00', false, '08913aa26bf7d5fc6a5d09f642053003ef558da46542d7ba904f16424e799dc5', 'Север', 'O3', '{27,14,8}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05311648351648352,0.05289820202108579,0.10662763218228635}', '{0.18892690287390967,0.2782086637307074,0.5076868403425135}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 28, '2026-12-21 09:06:57.85735+00', false, '5dc46ed28fbcfd67c1b16701fa46274f13aba3e2d03a8429bef844f9dcce243d', 'Peñas', 'O2', '{28,14,10}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.0663956043956044,0.08002296718342829,0.05423893137994183}', '{0.18838619437846685,0.2574458546313504,0.37892128933789404}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 29, '2026-12-21 09:06:57.85735+00', false, '91acb0527e3e1623134f91eb95281f8cc1bf50890b4a2dbb15db79a2c4f5816f', 'Север', 'O1', '{29,15,7}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.0663956043956044,0.05289820202108579,0}', '{0.1809765185650199,0.2625579189188712,0.36448973560732006}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 30, '2026-12-21 09:06:57.85735+00', false, 'ac750743cf10776e9aed4dd60425f04bd7edcb1d2691f24399f0b8337fb8e19a', 'Peñas', 'O0', '{30,15,5}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.0663956043956044,0.08002296718342829,0.10499591354096023}', '{0.180523328979483,0.24364652505802065,0.42709591648309303}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 31, '2026-12-21 09:06:57.85735+00', false, '100246ced2dff0b4f2ec931c85308652bd3207fcf353859169529d2ff94bd2bd', 'Север', 'O1', '{31,16,8}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.0663956043956044,0.05289820202108579,0}', '{0.17410991151293728,0.2490693777161433,0.3377213294335527}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 32, '2026-12-21 09:06:57.85735+00', false, '8af8dbbc0118d800e624b082c4391ad780654c16ba9d4d5a2bb3ef882c78628a', 'Peñas', 'O0', '{32,16,6}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.0663956043956044,0.08002296718342829,0.10499591354096023}', '{0.17374674516952354,0.23174109847961324,0.4036595728065213}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 33, '2026-12-21 09:06:57.85735+00', false, '08dbcd14b43f80c2760ff39b1a959f2b63c3e41e971156f413a849d202edd51d', 'Север', 'O3', '{33,17,9}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663956043956044,0.05289820202108579,0.10662763218228635}', '{0.16818571891597636,0.23735309289612208,0.42533370520550023}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 34, '2026-12-21 09:06:57.85735+00', false, '5c75e10a09ee2a324baef3996139cd2ff5c40b277a71a70a169eed9325f4cbdd', 'Peñas', 'O2', '{34,17,11}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.0663956043956044,0.08002296718342829,0.05423893137994183}', '{0.16786053517609792,0.22133079623658633,0.30551820151464604}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 35, '2026-12-21 09:06:57.85735+00', false, '0aaa88e84713b9fb716a159436aaafec8fdbe6bc1dcda5d8c542db95c8c5f1eb', 'Север', 'O3', '{35,18,10}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663956043956044,0.05289820202108579,0.10662763218228635}', '{0.16300550676027586,0.227138365054378,0.4047437380319942}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 36, '2026-12-21 09:06:57.85735+00', false, 'abed0bfa459fa6833194d90200b569414bfcd070ca02c0b23c08bf724a36ff97', 'Peñas', 'O0', '{36,18,7}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.0663956043956044,0.08002296718342829,0.10499591354096023}', '{0.1627287008083083,0.21215104285167266,0.36509570671437563}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 37, '2026-12-21 09:06:57.85735+00', false, '6d48f5d8e33cd1d847c3a30e3b2aa59223bcd37938d45813e1d7f06600552983', 'Север', 'O1', '{37,19,9}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.0663956043956044,0.05289820202108579,0}', '{0.15843762112537849,0.218097757840854,0.27625724015801245}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 38, '2026-12-21 09:06:57.85735+00', false, 'abd369bdbe3a0fd52c2e6ece0eb5aa8d4f3bdd9b977914e6d1b77b0f74a3f9e9', 'Peñas', 'O2', '{38,19,12}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.0663956043956044,0.08002296718342829,0.05423893137994183}', '{0.15818673948316667,0.20392862672192263,0.27014866221507505}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 39, '2026-12-21 09:06:57.85735+00', false, '883eb37829be60d5d0e3ca32cb9d7e5e490f223b4ce2a96fe4d86ab9c17cf747', 'Север', 'O3', '{39,20,11}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663956043956044,0.05289820202108579,0.10662763218228635}', '{0.15434611071672638,0.21007349227497985,0.37034583964531803}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 40, '2026-12-21 09:06:57.85735+00', false, 'e485e61f9428ebc9b60391a03ad0675d12ed84439224175a5a83cc72e438ab6c', 'Peñas', 'O2', '{40,20,13}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.0663956043956044,0.08002296718342829,0.05423893137994183}', '{0.15415538373436843,0.1965576493039876,0.2551673074339818}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 41, '2026-12-21 09:06:57.85735+00', false, 'b36beb76c19d65db18cfd6dca4b8388e15069bdf8be097f8ccd2072886c1b3f6', 'Север', 'O3', '{41,21,12}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663956043956044,0.05289820202108579,0.10662763218228635}', '{0.1506782799536612,0.2029035373250216,0.355893262998895}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 42, '2026-12-21 09:06:57.85735+00', false, '65be4ef767c8926a15e484413093ede21deed4025ecdcc2ce1d1f513448f6a68', 'Peñas', 'O2', '{42,21,14}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.0663956043956044,0.08002296718342829,0.05423893137994183}', '{0.1505532298837949,0.1899155046364341,0.24166728971179438}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 43, '2026-12-21 09:06:57.85735+00', false, '32939d7089ab8f96cdb2d9118aa07f7c86b33d7e3d4b908241de2af13d4e4e14', 'Север', 'O3', '{43,22,13}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663956043956044,0.05289820202108579,0.10662763218228635}', '{0.14737311957084626,0.19638893633240298,0.3427616923232337}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 44, '2026-12-21 09:06:57.85735+00', false, '038989809d6ea3a09c6a05f8d155326a202174b2483fef9285e5d48479f410ab', 'Peñas', 'O0', '{44,22,8}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.0663956043956044,0.08002296718342829,0.10499591354096023}', '{0.1472803229807121,0.18383510153930593,0.3093545597884975}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 45, '2026-12-21 09:06:57.85735+00', false, 'ab10f6e1624ffec026c43f8ffbad0ef35914f9712327f26feab739d7d23fa73b', 'Север', 'O1', '{45,23,10}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.1443474842626687,0.19046126873298888,0.22141181584284486}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 46, '2026-12-21 09:06:57.85735+00', false, 'f700367720dc76fed7ecea5729773d30c3626578954c4deccfdca0e89d77e058', 'Peñas', 'O0', '{46,23,9}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.14430228883444818,0.17826778504564933,0.29839505809888767}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 47, '2026-12-21 09:06:57.85735+00', false, 'e6c6927e69608e7f99de7b2cb884a499ef5413b29427a9eccc27538a4d7916df', 'Север', 'O1', '{47,24,11}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.14157716310370433,0.1849969927597505,0.21056779968877612}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 48, '2026-12-21 09:06:57.85735+00', false, '7bc973ff13b79fa0b99967c735eda4360add492e52929cffd434ed91fb87a045', 'Peñas', 'O2', '{48,24,15}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07963076923076923,0.08002296718342829,0.05423893137994183}', '{0.14155706060428874,0.17320159405566973,0.20769662205235542}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 49, '2026-12-21 09:06:57.85735+00', false, '1e3c6aafebda69c88750bfcb511e799d6e3edaaf577285d774517805b49a42e8', 'Север', 'O3', '{49,25,14}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07963076923076923,0.07924231156218557,0.10662763218228635}', '{0.1390562041981191,0.1800083992935102,0.3097432188856081}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 50, '2026-12-21 09:06:57.85735+00', false, '4310fbdbc5407613df8f1d9a5a9abb4f36300df652dfdecb38cdf0d196cf4dd9', 'Peñas', 'O2', '{50,25,16}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07963076923076923,0.08002296718342829,0.05423893137994183}', '{0.13905081317473297,0.1685604768037556,0.19826364997969678}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 51, '2026-12-21 09:06:57.85735+00', false, 'ca4e78ff188f359108bec4885f1bdff72acefd53928468151c245c4222f247fc', 'Север', 'O1', '{51,26,12}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.13674676385305123,0.17541507443653684,0.19155220135648388}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 52, '2026-12-21 09:06:57.85735+00', false, '61f1746e327ac7bbdf23fbeadd066034400869c6a748a79ad0381f2fa8cae3c8', 'Peñas', 'O2', '{52,26,17}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07963076923076923,0.08002296718342829,0.05423893137994183}', '{0.13674314695702847,0.16426967604423373,0.18954268872468455}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 53, '2026-12-21 09:06:57.85735+00', false, 'd896517dff1fdf04672a6d4059711b7fccc7ed43a5bf5dc8501c02fb87284f9e', 'Север', 'O1', '{53,27,13}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.1346153062987496,0.17117968575148113,0.18314694811809654}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 54, '2026-12-21 09:06:57.85735+00', false, '41f2ffc735e31a43f597ca45d37ce2fe000a1c1e46dcd364b115f6986be2096a', 'Peñas', 'O0', '{54,27,10}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.1346153062987496,0.16028004421783085,0.26298541752620624}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 55, '2026-12-21 09:06:57.85735+00', false, '6d5311f82175cf50f7083536a6e11b05b2317da5da28e7cc58f7900c8092fa3c', 'Север', 'O1', '{55,28,14}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.1326263842007892,0.16720224876138765,0.1752536075943743}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 56, '2026-12-21 09:06:57.85735+00', false, '62a4263d786862c296676c4bed77e2720f8cc30fb144d2b597e5e403c99612e3', 'Peñas', 'O0', '{56,28,11}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.13261705943816615,0.15652437269080705,0.25559221678165805}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 57, '2026-12-21 09:06:57.85735+00', false, '6c5c9dd33cff6090058fa2e4dc2b0d06ea45b020e09bd887ae98b0e857f28735', 'Север', 'O3', '{57,29,15}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07963076923076923,0.07924231156218557,0.10662763218228635}', '{0.13075754554049587,0.16346962032972331,0.2764057750270842}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 58, '2026-12-21 09:06:57.85735+00', false, 'e513d9508c7e375e28bea5146843f49b007c2acccf29ea2ea8ab6be7e6fcc325', 'Peñas', 'O0', '{58,29,12}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.13074180332125596,0.15301482710966582,0.24868352553514733}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 59, '2026-12-21 09:06:57.85735+00', false, 'e8a0dd95c9a1b3d0402c037655aae68aae9e31390b96b806474f33fb450251d4', 'Север', 'O3', '{59,30,16}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07963076923076923,0.07924231156218557,0.10662763218228635}', '{0.12901118023274602,0.15993925287561572,0.2692895648728176}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 60, '2026-12-21 09:06:57.85735+00', false, '04f9c3f78d0b75d9ec5e3c44f17ab78b0d639e45f5683b1f713ac7b2e1d4f69c', 'Peñas', 'O0', '{60,30,13}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.128968162230411,0.14970943640652135,0.24217672193646428}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 61, '2026-12-21 09:06:57.85735+00', false, '9ca9bc65e7359e02bed92c43c65f6c277b0fd6508fa65811ef46a47bb5cbe367', 'Север', 'O3', '{61,31,17}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07963076923076923,0.07924231156218557,0.10662763218228635}', '{0.12736640328967144,0.15662684136635802,0.26261269150943334}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 62, '2026-12-21 09:06:57.85735+00', false, '1a4175fe4a7b3c7baaae891f1f79528c6a252836d53e92a1c702b94d5e884091', 'Peñas', 'O0', '{62,31,14}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.12730402124821052,0.14657376012885678,0.23600400847526795}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 63, '2026-12-21 09:06:57.85735+00', false, '1e369bd0e15524acaa3a95169dc78943f86a4dc09aaf6dbd1482ab660b8f04e1', 'Север', 'O1', '{63,32,15}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.1258060769907131,0.1534867596696556,0.14803481666944399}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 64, '2026-12-21 09:06:57.85735+00', false, '8c1163cfa8d5f54bc56e4121c11871b3ab534cd3cab1cb5ffd8acd5c957db891', 'Peñas', 'O0', '{64,32,15}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07963076923076923,0.08002296718342829,0.10499591354096023}', '{0.1257264580063441,0.14358047178953706,0.23011159178768748}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 65, '2026-12-21 09:06:57.85735+00', false, '1b51ebc126bf5ef7cc3c64c9f6f6d03231a8abbecd4cbfaece033329580d579c', 'Север', 'O1', '{65,33,16}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07963076923076923,0.07924231156218557,0.05228065910787769}', '{0.12431660355575623,0.15049640478926662,0.14210036958292205}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 66, '2026-12-21 09:06:57.85735+00', false, '3d3d44830f084b8fa1764e39c062f27223d9cd73b20d9afa73ff8715e8ef4138', 'Peñas', 'O2', '{66,33,18}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07963076923076923,0.08002296718342829,0.05423893137994183}', '{0.12422411685885378,0.1407338335609502,0.14170658961304478}', '{NULL,precision,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 67, '2026-12-21 09:06:57.85735+00', true, '0f14348d8418f662c59b6ae032f05c5f3b900901fdd9763a67b4e9dac92c09ec', 'Север', 'O1', '{67,34,17}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.08007132471091268,0.07924231156218557,0.05228065910787769}', '{0.12290010386051592,0.14765745674162672,0.13646639380279246}', '{all-strata,precision,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 69, '2026-12-21 09:06:58.221419+00', false, 'd66a4f878db8daeca277cf9e4cb565f78c023dd6314d27eeff39e83b547becf8', 'Север', 'O1', '{68,35,18}', '{0.11512175317251908,0.132378484157208,0.05228065910787769}', '{0.09024428449978494,0.09830701255522988,0.05228065910787769}', '{0.14193045676469077,0.1811989993705463,0.1311237765577187}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 70, '2026-12-21 09:06:58.221419+00', false, '3d62b81b40e2f0a4bfb17076f3eec873aa5a4e7b6f96bd1f46ebca6a2c10cf6a', 'Север', 'O3', '{69,36,18}', '{0.11467256980835847,0.13148440116716875,0.2119327295580676}', '{0.08960704146524448,0.09830701255522988,0.14505661175972628}', '{0.14145575211628791,0.17701214144861355,0.3037036208047209}', '{NULL,NULL,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 71, '2026-12-21 09:06:58.221419+00', true, 'a325b44040d3703a77f116ba1efa4e5581af70e23bfaf2b11478f891a3dd8c9c', 'Север', 'O3', '{70,37,19}', '{0.11423774704417719,0.1306189024239933,0.21018813185690652}', '{0.0892087912087912,0.09830701255522988,0.14505661175972628}', '{0.14101619510459473,0.17289140688870983,0.2939931572078586}', '{all-strata,precision,NULL}'),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 68, '2026-12-21 09:06:58.05567+00', true, '05052a7c9518388f90f00f81f38f6a9589fbac357b1f2e6eeaf2552aad1f39b4', 'Север', 'O3', '{67,34,17}', '{0.1155998636109503,0.1333301454262321,0.21565322160578457}', '{0.09090065601566576,0.09830701255522988,0.14505661175972628}', '{0.14245544968052273,0.18559328794027394,0.32100075561944214}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 1, '2026-12-21 09:07:00.740699+00', false, 'b7562396e2b90b843433d2b715938d3a98984e0bbb7292b96dd8c1935e8ad1a9', 'Peñas', 'O0', '{1,1,1}', '{0.07488351648351647,0.07069475729870589,0.08663293164310432}', '{0,0,0}', '{0.9865626373626374,0.9729958924075791,0.9468412541081955}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 2, '2026-12-21 09:07:00.740699+00', false, '54ef28bae22a316888ea8ed4a2477bcec3430580e0baf5a310615878d2e838b0', 'Север', 'O3', '{2,1,1}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0,0,0}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 3, '2026-12-21 09:07:00.740699+00', false, '23a38f9e055464c2faf1e1e6e9baab006278b134595ce5dfcc14b8e03f5615a9', 'Север', 'O3', '{3,2,2}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0.013410989010989006,0.026694081105910147,0.053807625833303944}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 4, '2026-12-21 09:07:00.740699+00', false, 'b437c08f30d6e830622e089ff68d4906b1922d2fc714c49a9405008815a0c06e', 'Север', 'O1', '{4,3,1}', '{0.07488351648351647,0.07903232862329937,0.05228065910787769}', '{0.013410989010989006,0.026694081105910147,0}', '{0.9733978021978021,0.9737958790848243,1}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 5, '2026-12-21 09:07:00.740699+00', false, '9da6b289496a62633a13ecb588ecb5598b8fe15da37dcb771c57c9b9bda31b42', 'Peñas', 'O0', '{5,2,2}', '{0.07488351648351647,0.07069475729870589,0.08663293164310432}', '{0.013410989010989006,0,0}', '{0.9733978021978021,0.9729958924075791,0.9468412541081955}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 6, '2026-12-21 09:07:00.740699+00', false, 'e70cebdc9e230635c12a1f32d7ed600048ed5876cbc9603158c4e5cb2680824f', 'Peñas', 'O2', '{6,3,1}', '{0.07488351648351647,0.07069475729870589,0.05423893137994183}', '{0.013410989010989006,0,0}', '{0.9733978021978021,0.9729958924075791,1}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 7, '2026-12-21 09:07:00.740699+00', false, 'eda007d158fd2fff8930d1bd51be0321b9e5bdfedc534296ee64097eed074682', 'Север', 'O3', '{7,4,3}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0.013410989010989006,0.026694081105910147,0.053807625833303944}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 8, '2026-12-21 09:07:00.740699+00', false, '24e6b7f6eee819abc51b06f5ab2da7ebac202e8002fbd09f63e164d95cd02088', 'Север', 'O1', '{8,5,2}', '{0.06164835164835165,0.052688219082199575,0}', '{0.013410989010989006,0.026694081105910147,0}', '{0.7202417582417583,0.46989807078174894,0}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 9, '2026-12-21 09:07:00.740699+00', false, '5a2c7e74b6aa1ed78aa8ea30d1cdad007847b10368bd463046564f2629a5f4c4', 'Peñas', 'O0', '{9,4,3}', '{0.16171090448013525,0.2717833202529108,0.4824844065806036}', '{0,0,0}', '{0.7490355035038633,1,1}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 10, '2026-12-21 09:07:00.740699+00', false, '226b6bb3d6d977e3efb63c584c9cd41927a5dcf59a69b10eeaab647eaa4192ea', 'Peñas', 'O2', '{10,5,2}', '{0.14843178360101436,0.245097219815651,0}', '{0,0,0}', '{0.5042091298774897,0.5388505547204532,0}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 11, '2026-12-21 09:07:00.740699+00', false, '7367db7f10afb89af1eedd940211195cb01305277aa62ea39bb068e808ee3392', 'Север', 'O3', '{11,6,4}', '{0.13537244294167372,0.026694081105910147,0.053807625833303944}', '{0,0.026694081105910147,0.053807625833303944}', '{0.2815453936137534,0.026694081105910147,0.053807625833303944}', '{NULL,NULL,NULL}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 12, '2026-12-21 09:07:00.740699+00', true, '93b3d141c233e3e6ef9c298658f79eb88cd0635c5654f95bb02c5c194c1e68e1', 'Север', 'O1', '{12,7,3}', '{0.13537244294167372,0.026694081105910147,0}', '{0,0.026694081105910147,0}', '{0.2815453936137534,0.026694081105910147,0}', '{NULL,NULL,NULL}');
INSERT INTO audit.loans VALUES
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0000', 'Peñas', 'O0', 100.05, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0001', 'Север', 'O1', 107.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0002', 'Peñas', 'O2', 114.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0003', 'Север', 'O3', 121.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0004', 'Peñas', 'O0', 128.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0005', 'Север', 'O1', 135.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0006', 'Peñas', 'O2', 142.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0007', 'Север', 'O3', 149.75, 0, true),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0008', 'Peñas', 'O0', 103.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0009', 'Север', 'O1', 110.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0010', 'Peñas', 'O2', 117.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0011', 'Север', 'O3', 124.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0012', 'Peñas', 'O0', 131.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0013', 'Север', 'O1', 138.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0014', 'Peñas', 'O2', 145.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0015', 'Север', 'O3', 152.55, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0016', 'Peñas', 'O0', 106.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0017', 'Север', 'O1', 113.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0018', 'Peñas', 'O2', 120.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0019', 'Север', 'O3', 127.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0020', 'Peñas', 'O0', 134.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0021', 'Север', 'O1', 141.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0022', 'Peñas', 'O2', 148.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0023', 'Север', 'O3', 102.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0024', 'Peñas', 'O0', 109.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0025', 'Север', 'O1', 116.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0026', 'Peñas', 'O2', 123.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0027', 'Север', 'O3', 130.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0028', 'Peñas', 'O0', 137.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0029', 'Север', 'O1', 144.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0030', 'Peñas', 'O2', 151.05, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0031', 'Север', 'O3', 105.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0032', 'Peñas', 'O0', 112.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0033', 'Север', 'O1', 119.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0034', 'Peñas', 'O2', 126.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0035', 'Север', 'O3', 133.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0036', 'Peñas', 'O0', 140.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0037', 'Север', 'O1', 147.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0038', 'Peñas', 'O2', 101.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0039', 'Север', 'O3', 108.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0040', 'Peñas', 'O0', 115.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0041', 'Север', 'O1', 122.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0042', 'Peñas', 'O2', 129.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0043', 'Север', 'O3', 136.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0044', 'Peñas', 'O0', 143.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0045', 'Север', 'O1', 150.55, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0046', 'Peñas', 'O2', 104.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0047', 'Север', 'O3', 111.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0048', 'Peñas', 'O0', 118.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0049', 'Север', 'O1', 125.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0050', 'Peñas', 'O2', 132.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0051', 'Север', 'O3', 139.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0052', 'Peñas', 'O0', 146.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0053', 'Север', 'O1', 100.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0054', 'Peñas', 'O2', 107.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0055', 'Север', 'O3', 114.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0056', 'Peñas', 'O0', 121.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0057', 'Север', 'O1', 128.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0058', 'Peñas', 'O2', 135.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0059', 'Север', 'O3', 142.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0060', 'Peñas', 'O0', 149.05, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0061', 'Север', 'O1', 103.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0062', 'Peñas', 'O2', 110.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0063', 'Север', 'O3', 117.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0064', 'Peñas', 'O0', 124.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0065', 'Север', 'O1', 131.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0066', 'Peñas', 'O2', 138.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0067', 'Север', 'O3', 145.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0068', 'Peñas', 'O0', 152.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0069', 'Север', 'O1', 106.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0070', 'Peñas', 'O2', 113.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0071', 'Север', 'O3', 120.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0072', 'Peñas', 'O0', 127.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0073', 'Север', 'O1', 134.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0074', 'Peñas', 'O2', 141.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0075', 'Север', 'O3', 148.55, 20, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0076', 'Peñas', 'O0', 102.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0077', 'Север', 'O1', 109.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0078', 'Peñas', 'O2', 116.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0079', 'Север', 'O3', 123.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0080', 'Peñas', 'O0', 130.05, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0081', 'Север', 'O1', 137.15, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0082', 'Peñas', 'O2', 144.25, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0083', 'Север', 'O3', 151.35, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0084', 'Peñas', 'O0', 105.45, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0085', 'Север', 'O1', 112.55, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0086', 'Peñas', 'O2', 119.65, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0087', 'Север', 'O3', 126.75, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0088', 'Peñas', 'O0', 133.85, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '0089', 'Север', 'O1', 140.95, 0, false),
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', 'Z1', 'Peñas', 'O0', 0, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0000', 'Peñas', 'O0', 100.05, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0001', 'Север', 'O1', 107.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0002', 'Peñas', 'O2', 114.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0003', 'Север', 'O3', 121.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0004', 'Peñas', 'O0', 128.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0005', 'Север', 'O1', 135.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0006', 'Peñas', 'O2', 142.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0007', 'Север', 'O3', 149.75, 0, true),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0008', 'Peñas', 'O0', 103.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0009', 'Север', 'O1', 110.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0010', 'Peñas', 'O2', 117.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0011', 'Север', 'O3', 124.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0012', 'Peñas', 'O0', 131.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0013', 'Север', 'O1', 138.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0014', 'Peñas', 'O2', 145.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0015', 'Север', 'O3', 152.55, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0016', 'Peñas', 'O0', 106.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0017', 'Север', 'O1', 113.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0018', 'Peñas', 'O2', 120.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0019', 'Север', 'O3', 127.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0020', 'Peñas', 'O0', 134.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0021', 'Север', 'O1', 141.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0022', 'Peñas', 'O2', 148.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0023', 'Север', 'O3', 102.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0024', 'Peñas', 'O0', 109.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0025', 'Север', 'O1', 116.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0026', 'Peñas', 'O2', 123.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0027', 'Север', 'O3', 130.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0028', 'Peñas', 'O0', 137.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0029', 'Север', 'O1', 144.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0030', 'Peñas', 'O2', 151.05, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0031', 'Север', 'O3', 105.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0032', 'Peñas', 'O0', 112.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0033', 'Север', 'O1', 119.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0034', 'Peñas', 'O2', 126.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0035', 'Север', 'O3', 133.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0036', 'Peñas', 'O0', 140.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0037', 'Север', 'O1', 147.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0038', 'Peñas', 'O2', 101.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0039', 'Север', 'O3', 108.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0040', 'Peñas', 'O0', 115.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0041', 'Север', 'O1', 122.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0042', 'Peñas', 'O2', 129.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0043', 'Север', 'O3', 136.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0044', 'Peñas', 'O0', 143.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0045', 'Север', 'O1', 150.55, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0046', 'Peñas', 'O2', 104.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0047', 'Север', 'O3', 111.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0048', 'Peñas', 'O0', 118.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0049', 'Север', 'O1', 125.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0050', 'Peñas', 'O2', 132.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0051', 'Север', 'O3', 139.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0052', 'Peñas', 'O0', 146.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0053', 'Север', 'O1', 100.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0054', 'Peñas', 'O2', 107.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0055', 'Север', 'O3', 114.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0056', 'Peñas', 'O0', 121.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0057', 'Север', 'O1', 128.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0058', 'Peñas', 'O2', 135.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0059', 'Север', 'O3', 142.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0060', 'Peñas', 'O0', 149.05, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0061', 'Север', 'O1', 103.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0062', 'Peñas', 'O2', 110.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0063', 'Север', 'O3', 117.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0064', 'Peñas', 'O0', 124.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0065', 'Север', 'O1', 131.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0066', 'Peñas', 'O2', 138.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0067', 'Север', 'O3', 145.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0068', 'Peñas', 'O0', 152.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0069', 'Север', 'O1', 106.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0070', 'Peñas', 'O2', 113.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0071', 'Север', 'O3', 120.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0072', 'Peñas', 'O0', 127.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0073', 'Север', 'O1', 134.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0074', 'Peñas', 'O2', 141.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0075', 'Север', 'O3', 148.55, 20, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0076', 'Peñas', 'O0', 102.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0077', 'Север', 'O1', 109.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0078', 'Peñas', 'O2', 116.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0079', 'Север', 'O3', 123.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0080', 'Peñas', 'O0', 130.05, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0081', 'Север', 'O1', 137.15, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0082', 'Peñas', 'O2', 144.25, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0083', 'Север', 'O3', 151.35, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0084', 'Peñas', 'O0', 105.45, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0085', 'Север', 'O1', 112.55, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0086', 'Peñas', 'O2', 119.65, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0087', 'Север', 'O3', 126.75, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0088', 'Peñas', 'O0', 133.85, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '0089', 'Север', 'O1', 140.95, 0, false),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', 'Z1', 'Peñas', 'O0', 0, 0, false);
INSERT INTO audit.members VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', '01a297da-9512-7112-b225-7d676b51c3b2', 'lead', NULL),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', '01a297da-9e11-7343-9c31-3b5999bfde89', 'auditor', '{Peñas}'),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', '01a297da-9512-7112-b225-7d676b51c3b2', 'lead', NULL),
	('01a297da-ae4b-79a8-8dbc-aad49e7f1a2d', '01a297da-9512-7112-b225-7d676b51c3b2', 'lead', NULL);
INSERT INTO audit.mt_events VALUES
	(1, 'a71b15e8-cbd6-43e0-9671-3564f86ea18b', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 1, '{"at": "2026-12-21T09:06:55.8498173+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "First name", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 09:06:55.879771+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(2, '0ebd4acd-aaac-497a-bbf1-a9b087258622', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 2, '{"at": "2026-12-21T09:06:56.3723784+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297da-9cbe-724b-91a8-5ae7861a90b1", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 09:06:56.373662+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(3, '4729df2b-9e25-4c33-b347-5ded832f6e51', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 3, '{"at": "2026-12-21T09:06:56.507485+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Closed", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'settings_changed', '2026-12-21 09:06:56.507924+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SettingsChanged, AuditWorkflow.Contracts', false),
	(4, '059b9e5d-6891-4323-80cf-38640c72f478', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 4, '{"at": "2026-12-21T09:06:56.6064076+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297da-9dd0-7f34-87b6-6b665f7c8d7c", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 09:06:56.60676+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(5, 'eb059f47-949b-4638-9450-4c6ce3afeb4c', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 5, '{"at": "2026-12-21T09:06:56.9676951+00:00", "by": "admin", "seed": "00542e12a854ffe3936771e22cc0920d", "seedOrigin": "server"}', NULL, 'audit_started', '2026-12-21 09:06:56.968056+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditStarted, AuditWorkflow.Contracts', false),
	(6, '437fbf04-7738-40bc-9820-86051ad0eaee', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 6, '{"at": "2026-12-21T09:06:57.5855381+00:00", "by": "admin", "hash": "0400ed720ddd2548fa3ce5343ba3dae4262f51f048ee7504f195730864f2beb1", "note": "Not on the shelf", "loanId": "0068", "dueDate": null, "version": 1, "paidDate": null, "daysOverdue": null, "submissionEnd": 2}', NULL, 'file_audited', '2026-12-21 09:06:57.597564+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(7, 'f60f5c20-bb0c-4085-851f-edf7ff87e390', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 7, '{"at": "2026-12-21T09:06:57.5855381+00:00", "by": "admin", "hash": "b3bae5c22b970662888eeb895157ea0c8e6e5d7fdba92a45322ae72fe6367e3a", "note": null, "loanId": "0007", "dueDate": "2026-11-01", "version": 2, "paidDate": "2026-12-02", "daysOverdue": 29, "submissionEnd": 2}', NULL, 'file_audited', '2026-12-21 09:06:57.597564+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(8, '5449fd70-d0f8-4cd4-8344-258981cc0a59', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 8, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "019daef6c03728c9a38ec256330f965bd09404c12f9d9778b02845dc5e416e9b", "note": null, "loanId": "0015", "dueDate": null, "version": 3, "paidDate": null, "daysOverdue": 20, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(9, '105ba8c5-714c-40b4-96e6-c5986a959d46', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 9, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "2eddf0cdf77ff1fbae7b992a1614a47b9c406e0fb1632cc2c442aab7e8f8b35a", "note": null, "loanId": "0006", "dueDate": null, "version": 4, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(10, '77c5e617-23ac-4f7c-847e-bcd168c95f7d', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 10, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "406fd72c579b11a9bd68d33883c60c6d9d832cf6e90ce58887ba0c28015bf161", "note": null, "loanId": "0057", "dueDate": null, "version": 5, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(11, 'cf19e601-611c-459e-aeec-729e7a972894', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 11, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "b97e0d98bf60ecafc6a8d3cf6696324e3cb10440c06188c9d944d373d9ea3929", "note": null, "loanId": "0066", "dueDate": null, "version": 6, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(12, '7f473765-786a-46ee-903c-a9e8678a8871', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 12, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "9ecf01f30b3105bb0efba7c42eaf4de32d3cb8037d4698e859ceb83be32e421a", "note": null, "loanId": "0029", "dueDate": null, "version": 7, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(13, 'b780e942-9dc5-46e6-9aee-9e3fa3f14863', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 13, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "3a6db2f4061c5381c674a1fd9469d48558db9c6f878fcefddc8d36cd5daf12e6", "note": null, "loanId": "0060", "dueDate": null, "version": 8, "paidDate": null, "daysOverdue": 20, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(14, 'c62a032c-18f2-4ce5-b35e-3681ee6ad209', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 14, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "857dd289fd315d7c61fceffb9fa5a3509c6ce49b8bb5301b05bf038f0035abe4", "note": null, "loanId": "0055", "dueDate": null, "version": 9, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(15, 'd39cdfb4-3327-4af0-92f9-25afa56bd5ad', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 15, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "a47b2bba030b92cb59e57757acd09340c78e9256decb919f5eb0404441b6aa4a", "note": null, "loanId": "0062", "dueDate": null, "version": 10, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(16, 'c916a691-7c0d-4637-a17c-e2cc5a9a1886', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 16, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "24b2ae15880567a4fc1d068622895e5c464e270a4482653b7e85d0b8871ffbcd", "note": null, "loanId": "0039", "dueDate": null, "version": 11, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(17, 'f89a9116-15a6-4ce6-b7b5-ba5290517866', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 17, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "1ae997c8011061d16aba9d0b9e91c162283a596fe53f29d89299a4e665cc10e8", "note": null, "loanId": "0056", "dueDate": null, "version": 12, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(18, '7b4cd69d-7924-44b5-8362-d204ca4e6d03', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 18, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "dfd662652e50c550dc1aefc38903629de8bef547ae58da54c008daf8300aef7c", "note": null, "loanId": "0009", "dueDate": null, "version": 13, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(19, 'de2669ef-f4ba-439f-97a8-e52a8129835a', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 19, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "b8c60f8e3d7ba3a6c9856b4e302fef0bc6c0abb23964ae079ccd0ff3f165e8f7", "note": null, "loanId": "0082", "dueDate": null, "version": 14, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(20, '002924cb-66bd-4ec5-ab81-2018ce0bc02a', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 20, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "57569ec3f222e340bcf2cb279fc0a9e5451cc521ae35d6a831ab582228c343bf", "note": null, "loanId": "0021", "dueDate": null, "version": 15, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(21, '368fe5e2-5454-4f65-80cb-d19d63b2bb6f', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 21, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "663e172dbbbb14cf14690867a01a280ffa4a01ba064ad65f5049ef191dd5624d", "note": null, "loanId": "0074", "dueDate": null, "version": 16, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(22, '625e4fac-abdb-4b3a-b887-d0a6790720f3', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 22, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "9c978c33e86b0ff5d8c0b9b0fd03e7da4f598d682f8d93993253006a4e2f2412", "note": null, "loanId": "0047", "dueDate": null, "version": 17, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(23, '1c5b0c71-b88d-45bc-91af-7132d5109fee', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 23, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "26f2cd65c524e31354917b922d671c2275592ee3f67d61a84d0b07c48ea2ea6e", "note": null, "loanId": "0002", "dueDate": null, "version": 18, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(24, '47bd2a40-31df-4c08-a7ec-c55d67830818', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 24, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "485322eb9e0861a01b79a7e3112081c3948d8f7452f1184f1841ed4dc8ea4607", "note": null, "loanId": "0063", "dueDate": null, "version": 19, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(25, 'ae4ef81c-3bc2-421c-837f-caec64c20bd5', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 25, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "fd3fef0125737ec2a8ca4cb3bf65954843df8e3225f8cfa4078ab7e92da0eea2", "note": null, "loanId": "0014", "dueDate": null, "version": 20, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(26, '1931cfa3-8327-49e8-9494-122e444076fc', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 26, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "ed273ad0d0256c54d3300b8d6baa80cd561c0b6682323cf40f805ca0c9b0704b", "note": null, "loanId": "0001", "dueDate": null, "version": 21, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(27, '8a131dbf-0511-42f2-a203-ea28303d9604', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 27, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "7052ca338da3cce1a3e78ea2c375ff62a50d3d87b09561745f0ca9812c9b41be", "note": null, "loanId": "0042", "dueDate": null, "version": 22, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(28, 'fd82a435-99b5-47d7-ae22-baa8105413e0', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 28, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "6df1a39fee5616ce51b349fa4a59bbe4892917004e6a72132c52694a7b3152b8", "note": null, "loanId": "0089", "dueDate": null, "version": 23, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(29, 'f0ebf2e0-ef85-4396-9ad3-d271d9319ecf', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 29, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "de08f750b2281946b9647eda22d2c839d645e34a8a713dac1b901e14dd834657", "note": null, "loanId": "0046", "dueDate": null, "version": 24, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(30, 'a4b6e08e-c282-4d25-b433-0b72dc48df12', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 30, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "eeb48fbdf36d8f44f7f1c7808e9d639f5da77c809e3d682eb790faa2e6bc7a3f", "note": null, "loanId": "0079", "dueDate": null, "version": 25, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(31, '3859cc08-26fa-4b55-9b71-7127b9ec8606', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 31, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "86736f77a868ea273d5f5b89e362a77de04ee904caa9548bbc8069da6a270b54", "note": null, "loanId": "0004", "dueDate": null, "version": 26, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(32, '222cbb44-f4b2-49bb-b4be-6aa71b89151b', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 32, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "08913aa26bf7d5fc6a5d09f642053003ef558da46542d7ba904f16424e799dc5", "note": null, "loanId": "0019", "dueDate": null, "version": 27, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(33, '25221d4d-bbbc-41f3-9715-99542fd3b6a6', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 33, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "5dc46ed28fbcfd67c1b16701fa46274f13aba3e2d03a8429bef844f9dcce243d", "note": null, "loanId": "0030", "dueDate": null, "version": 28, "paidDate": null, "daysOverdue": 20, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(34, 'df69f09b-11b1-444b-beab-ee3f31ef3bfe', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 34, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "91acb0527e3e1623134f91eb95281f8cc1bf50890b4a2dbb15db79a2c4f5816f", "note": null, "loanId": "0013", "dueDate": null, "version": 29, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(35, 'cb23ffd7-5780-4834-a37c-9f7fc6a434fd', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 35, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "ac750743cf10776e9aed4dd60425f04bd7edcb1d2691f24399f0b8337fb8e19a", "note": null, "loanId": "0008", "dueDate": null, "version": 30, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(36, '98bd3549-0659-44ab-9e5f-4f0ed1552b3b', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 36, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "100246ced2dff0b4f2ec931c85308652bd3207fcf353859169529d2ff94bd2bd", "note": null, "loanId": "0049", "dueDate": null, "version": 31, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(37, '8578d7fc-2fd3-426e-bd75-5209e7a828cf', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 37, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "8af8dbbc0118d800e624b082c4391ad780654c16ba9d4d5a2bb3ef882c78628a", "note": null, "loanId": "0040", "dueDate": null, "version": 32, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(38, '6c130907-ee37-4d49-b865-f5f7d975a981', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 38, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "08dbcd14b43f80c2760ff39b1a959f2b63c3e41e971156f413a849d202edd51d", "note": null, "loanId": "0023", "dueDate": null, "version": 33, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(39, 'e7881153-b424-4f24-a228-f973b51e03f9', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 39, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "5c75e10a09ee2a324baef3996139cd2ff5c40b277a71a70a169eed9325f4cbdd", "note": null, "loanId": "0070", "dueDate": null, "version": 34, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(40, '8a006715-505c-4bb3-9c6a-05571f967594', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 40, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "0aaa88e84713b9fb716a159436aaafec8fdbe6bc1dcda5d8c542db95c8c5f1eb", "note": null, "loanId": "0011", "dueDate": null, "version": 35, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(41, '042587ad-7908-48ed-ba3b-ff64ff808f4d', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 41, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "abed0bfa459fa6833194d90200b569414bfcd070ca02c0b23c08bf724a36ff97", "note": null, "loanId": "0036", "dueDate": null, "version": 36, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(42, 'cb0031cf-1d75-4bf4-ae83-e914a0c69a29', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 42, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "6d48f5d8e33cd1d847c3a30e3b2aa59223bcd37938d45813e1d7f06600552983", "note": null, "loanId": "0069", "dueDate": null, "version": 37, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(43, 'f93b660a-f3eb-45e0-bf11-12a9b19eb6a8', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 43, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "abd369bdbe3a0fd52c2e6ece0eb5aa8d4f3bdd9b977914e6d1b77b0f74a3f9e9", "note": null, "loanId": "0018", "dueDate": null, "version": 38, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(44, '17df5b02-adeb-4203-b535-77d34625d210', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 44, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "883eb37829be60d5d0e3ca32cb9d7e5e490f223b4ce2a96fe4d86ab9c17cf747", "note": null, "loanId": "0031", "dueDate": null, "version": 39, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(45, '05601a31-8507-45d4-907f-7bf3e61190ca', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 45, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "e485e61f9428ebc9b60391a03ad0675d12ed84439224175a5a83cc72e438ab6c", "note": null, "loanId": "0010", "dueDate": null, "version": 40, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(46, '8281c738-5e91-4a38-891f-89109282dd83', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 46, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "b36beb76c19d65db18cfd6dca4b8388e15069bdf8be097f8ccd2072886c1b3f6", "note": null, "loanId": "0051", "dueDate": null, "version": 41, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(47, '0acfc77c-1d73-4cf4-bcdb-cd9bd486d349', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 47, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "65be4ef767c8926a15e484413093ede21deed4025ecdcc2ce1d1f513448f6a68", "note": null, "loanId": "0022", "dueDate": null, "version": 42, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(48, '171de6d0-fc73-4d4e-9343-be812bf8b9cc', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 48, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "32939d7089ab8f96cdb2d9118aa07f7c86b33d7e3d4b908241de2af13d4e4e14", "note": null, "loanId": "0087", "dueDate": null, "version": 43, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(49, '2219c809-7e9f-48b8-bbcc-9e2bde924e11', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 49, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "038989809d6ea3a09c6a05f8d155326a202174b2483fef9285e5d48479f410ab", "note": null, "loanId": "0020", "dueDate": null, "version": 44, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(50, '21911aab-9d30-4fc5-bc47-2f16be138343', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 50, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "ab10f6e1624ffec026c43f8ffbad0ef35914f9712327f26feab739d7d23fa73b", "note": null, "loanId": "0045", "dueDate": null, "version": 45, "paidDate": null, "daysOverdue": 20, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(51, '0b0c447f-6123-42fa-8d8c-3dc8d0ce65f5', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 51, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "f700367720dc76fed7ecea5729773d30c3626578954c4deccfdca0e89d77e058", "note": null, "loanId": "0076", "dueDate": null, "version": 46, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(52, '3da6f1ba-e94a-44dd-943e-4919f2511fb1', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 52, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "e6c6927e69608e7f99de7b2cb884a499ef5413b29427a9eccc27538a4d7916df", "note": null, "loanId": "0077", "dueDate": null, "version": 47, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(53, '0101c98a-0c1b-4f99-8350-9426a154e49a', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 53, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "7bc973ff13b79fa0b99967c735eda4360add492e52929cffd434ed91fb87a045", "note": null, "loanId": "0054", "dueDate": null, "version": 48, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(54, 'c24f6fee-bd61-4ac0-95bc-5c327512d0ab', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 54, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "1e3c6aafebda69c88750bfcb511e799d6e3edaaf577285d774517805b49a42e8", "note": null, "loanId": "0071", "dueDate": null, "version": 49, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(55, '1bce6b0c-9e2e-4bde-b196-2b3090ea84c3', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 55, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "4310fbdbc5407613df8f1d9a5a9abb4f36300df652dfdecb38cdf0d196cf4dd9", "note": null, "loanId": "0086", "dueDate": null, "version": 50, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(56, '17e4e56a-b81c-4ca2-8da3-be6320c50873', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 56, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "ca4e78ff188f359108bec4885f1bdff72acefd53928468151c245c4222f247fc", "note": null, "loanId": "0085", "dueDate": null, "version": 51, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(57, '7e1eca28-17e2-40ea-ac1a-bf052e9cc480', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 57, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "61f1746e327ac7bbdf23fbeadd066034400869c6a748a79ad0381f2fa8cae3c8", "note": null, "loanId": "0026", "dueDate": null, "version": 52, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(58, 'c0657ba1-c235-48ae-b0a3-888d4dfe46c5', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 58, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "d896517dff1fdf04672a6d4059711b7fccc7ed43a5bf5dc8501c02fb87284f9e", "note": null, "loanId": "0037", "dueDate": null, "version": 53, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(59, '31e23c4c-8984-4d64-8c41-e3cc0113dec8', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 59, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "41f2ffc735e31a43f597ca45d37ce2fe000a1c1e46dcd364b115f6986be2096a", "note": null, "loanId": "0044", "dueDate": null, "version": 54, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(60, '6f03682d-c676-4ad2-aad6-0b6f1e930f7a', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 60, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "6d5311f82175cf50f7083536a6e11b05b2317da5da28e7cc58f7900c8092fa3c", "note": null, "loanId": "0081", "dueDate": null, "version": 55, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(61, 'c1c33325-8a1c-46dd-92e9-0bab45806d52', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 61, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "62a4263d786862c296676c4bed77e2720f8cc30fb144d2b597e5e403c99612e3", "note": null, "loanId": "0048", "dueDate": null, "version": 56, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(62, '6e57369d-7f7e-4671-bdff-5dc2dd18f8a3', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 62, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "6c5c9dd33cff6090058fa2e4dc2b0d06ea45b020e09bd887ae98b0e857f28735", "note": null, "loanId": "0067", "dueDate": null, "version": 57, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(63, 'f5d65a4e-69e9-4728-bb53-bf2345eeb36c', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 63, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "e513d9508c7e375e28bea5146843f49b007c2acccf29ea2ea8ab6be7e6fcc325", "note": null, "loanId": "0072", "dueDate": null, "version": 58, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(64, '1966770f-6186-4b9a-99cd-626e39141a95', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 64, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "e8a0dd95c9a1b3d0402c037655aae68aae9e31390b96b806474f33fb450251d4", "note": null, "loanId": "0003", "dueDate": null, "version": 59, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(65, '86248ffa-380c-4f84-95c8-e34b493e913e', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 65, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "04f9c3f78d0b75d9ec5e3c44f17ab78b0d639e45f5683b1f713ac7b2e1d4f69c", "note": null, "loanId": "0088", "dueDate": null, "version": 60, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(66, 'de0a4717-b5b8-42d4-bc0c-a2c4db0d1d93', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 66, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "9ca9bc65e7359e02bed92c43c65f6c277b0fd6508fa65811ef46a47bb5cbe367", "note": null, "loanId": "0035", "dueDate": null, "version": 61, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(67, 'f0293aca-5e0e-4ca8-88ac-d7d1a2548434', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 67, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "1a4175fe4a7b3c7baaae891f1f79528c6a252836d53e92a1c702b94d5e884091", "note": null, "loanId": "0028", "dueDate": null, "version": 62, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(68, '4021d84c-458a-40e1-8c4e-3ca6d96cdf90', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 68, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "1e369bd0e15524acaa3a95169dc78943f86a4dc09aaf6dbd1482ab660b8f04e1", "note": null, "loanId": "0073", "dueDate": null, "version": 63, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(69, '62dda882-38b1-41e7-807d-47ed09dbcc73', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 69, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "8c1163cfa8d5f54bc56e4121c11871b3ab534cd3cab1cb5ffd8acd5c957db891", "note": null, "loanId": "0064", "dueDate": null, "version": 64, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(70, 'bbfc0cc8-3b6f-4c59-8403-400b011cf5f9', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 70, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "1b51ebc126bf5ef7cc3c64c9f6f6d03231a8abbecd4cbfaece033329580d579c", "note": null, "loanId": "0041", "dueDate": null, "version": 65, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(71, 'bb5df4c3-5301-4b2a-8bc7-8704db34368a', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 71, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "3d3d44830f084b8fa1764e39c062f27223d9cd73b20d9afa73ff8715e8ef4138", "note": null, "loanId": "0050", "dueDate": null, "version": 66, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(72, '87e1547b-fb9c-4bad-a5c6-0eb45ade5b72', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 72, '{"at": "2026-12-21T09:06:57.85735+00:00", "by": "admin", "hash": "0f14348d8418f662c59b6ae032f05c5f3b900901fdd9763a67b4e9dac92c09ec", "note": null, "loanId": "0017", "dueDate": null, "version": 67, "paidDate": null, "daysOverdue": 0, "submissionEnd": 67}', NULL, 'file_audited', '2026-12-21 09:06:57.860583+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(79, '520d2328-eee9-44df-aeb6-9d7fa1830d9c', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 74, '{"at": "2026-12-21T09:06:58.2214197+00:00", "by": "admin", "hash": "d66a4f878db8daeca277cf9e4cb565f78c023dd6314d27eeff39e83b547becf8", "note": null, "loanId": "0025", "dueDate": null, "version": 69, "paidDate": null, "daysOverdue": 0, "submissionEnd": 71}', NULL, 'file_audited', '2026-12-21 09:06:58.221768+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(80, 'a0db77ca-fcd5-4349-a132-60d9cd219e59', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 75, '{"at": "2026-12-21T09:06:58.2214197+00:00", "by": "admin", "hash": "3d62b81b40e2f0a4bfb17076f3eec873aa5a4e7b6f96bd1f46ebca6a2c10cf6a", "note": null, "loanId": "0083", "dueDate": null, "version": 70, "paidDate": null, "daysOverdue": 0, "submissionEnd": 71}', NULL, 'file_audited', '2026-12-21 09:06:58.221768+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(81, '3defa04c-832f-4b91-9ef2-3f011ce2d588', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 76, '{"at": "2026-12-21T09:06:58.2214197+00:00", "by": "admin", "hash": "a325b44040d3703a77f116ba1efa4e5581af70e23bfaf2b11478f891a3dd8c9c", "note": null, "loanId": "0043", "dueDate": null, "version": 71, "paidDate": null, "daysOverdue": 0, "submissionEnd": 71}', NULL, 'file_audited', '2026-12-21 09:06:58.221768+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(82, 'ec1bbd26-669c-46b1-85a8-eb4caf6b800a', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 6, '{"at": "2026-12-21T09:06:58.2507306+00:00", "id": "01a297da-a44a-7725-ad0a-7376608221d2", "par": 0.1306189024239933, "type": "sampling.stop", "level": "branch", "lower": 0.09830701255522988, "upper": 0.17289140688870983, "branch": "Север", "reason": "precision", "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 71, "recorded": 37, "sequence": 6, "chainHead": "a325b44040d3703a77f116ba1efa4e5581af70e23bfaf2b11478f891a3dd8c9c"}', NULL, 'sampling_stopped', '2026-12-21 09:06:58.25358+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(83, 'f6563543-1a73-4f91-aa21-51a05942c657', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 7, '{"at": "2026-12-21T09:06:58.2507306+00:00", "id": "01a297da-a44a-788c-a573-cdfb5f167670", "par": 0.11423774704417719, "type": "sampling.stop", "level": "portfolio", "lower": 0.0892087912087912, "upper": 0.14101619510459473, "branch": null, "reason": "all-strata", "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 71, "recorded": 70, "sequence": 7, "chainHead": "a325b44040d3703a77f116ba1efa4e5581af70e23bfaf2b11478f891a3dd8c9c"}', NULL, 'sampling_stopped', '2026-12-21 09:06:58.25358+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(73, '1dff36b3-a7cb-4b70-8dbc-4d729aae4f28', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 1, '{"at": "2026-12-21T09:06:57.9923293+00:00", "id": "01a297da-a348-7f09-8ce3-f0590612cb93", "par": 0.105236449538475, "type": "sampling.stop", "level": "branch", "lower": 0.07924231156218557, "upper": 0.14765745674162672, "branch": "Север", "reason": "precision", "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 67, "recorded": 34, "sequence": 1, "chainHead": "0f14348d8418f662c59b6ae032f05c5f3b900901fdd9763a67b4e9dac92c09ec"}', NULL, 'sampling_stopped', '2026-12-21 09:06:57.999886+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(74, '73fe0209-e2fd-4410-920e-f02367a23471', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 2, '{"at": "2026-12-21T09:06:57.9923293+00:00", "id": "01a297da-a348-7bd2-9750-e1780bf8f9a0", "par": 0.09769886489112671, "type": "sampling.stop", "level": "branch", "lower": 0.08002296718342829, "upper": 0.1407338335609502, "branch": "Peñas", "reason": "precision", "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 67, "recorded": 33, "sequence": 2, "chainHead": "0f14348d8418f662c59b6ae032f05c5f3b900901fdd9763a67b4e9dac92c09ec"}', NULL, 'sampling_stopped', '2026-12-21 09:06:57.999886+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(75, '47ac6c4c-1628-439e-8f91-01ed75f6608a', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 3, '{"at": "2026-12-21T09:06:57.9923293+00:00", "id": "01a297da-a348-7a38-94e6-8041262fc064", "par": 0.10148571428571429, "type": "sampling.stop", "level": "portfolio", "lower": 0.08007132471091268, "upper": 0.12290010386051592, "branch": null, "reason": "all-strata", "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 67, "recorded": 67, "sequence": 3, "chainHead": "0f14348d8418f662c59b6ae032f05c5f3b900901fdd9763a67b4e9dac92c09ec"}', NULL, 'sampling_stopped', '2026-12-21 09:06:57.999886+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(84, '6b186b1d-fef2-48d0-bd7c-87ea407eb417', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 77, '{"at": "2026-12-21T09:07:00.3714214+00:00", "by": "admin", "hash": "269ce930d47afdcf65e59d3fa716380361a01fe5218f201db602851702bef155", "version": 71}', NULL, 'audit_closed', '2026-12-21 09:07:00.374299+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditClosed, AuditWorkflow.Contracts', false),
	(100, 'bda2abf2-135e-4f1a-aa4b-fe82dfbe8c9d', 'audit/01a297da-ae4b-79a8-8dbc-aad49e7f1a2d', 1, '{"at": "2026-12-21T09:07:00.8113673+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Draft", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 09:07:00.811551+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(76, 'd6c219db-a4f2-439c-89f7-7df8dbdc71b5', 'audit/01a297da-9ae9-7f64-859b-a17b4342a63b', 73, '{"at": "2026-12-21T09:06:58.0556705+00:00", "by": "admin", "hash": "05052a7c9518388f90f00f81f38f6a9589fbac357b1f2e6eeaf2552aad1f39b4", "note": null, "loanId": "0039", "reason": "Misread the card", "dueDate": null, "version": 68, "paidDate": null, "daysOverdue": 40, "submissionEnd": 68}', NULL, 'finding_corrected', '2026-12-21 09:06:58.056313+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FindingCorrected, AuditWorkflow.Contracts', false),
	(77, '888ef7c9-6f62-4d0f-8290-6c1a16a5f0c1', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 4, '{"at": "2026-12-21T09:06:58.09127+00:00", "id": "01a297da-a3ab-7d39-a7c7-b6773021922e", "par": 0.1333301454262321, "type": "sampling.resume", "level": "branch", "lower": 0.09830701255522988, "upper": 0.18559328794027394, "branch": "Север", "reason": null, "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 68, "recorded": 34, "sequence": 4, "chainHead": "05052a7c9518388f90f00f81f38f6a9589fbac357b1f2e6eeaf2552aad1f39b4"}', NULL, 'sampling_resumed', '2026-12-21 09:06:58.09404+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingResumed, AuditWorkflow.Contracts', false),
	(78, 'b676c16a-1900-4870-810d-a391e44a3d64', 'signals/01a297da-9ae9-7f64-859b-a17b4342a63b', 5, '{"at": "2026-12-21T09:06:58.09127+00:00", "id": "01a297da-a3ab-7bd4-994a-3e433c9773a3", "par": 0.1155998636109503, "type": "sampling.resume", "level": "portfolio", "lower": 0.09090065601566576, "upper": 0.14245544968052273, "branch": null, "reason": null, "auditId": "01a297da-9ae9-7f64-859b-a17b4342a63b", "officer": null, "version": 68, "recorded": 67, "sequence": 5, "chainHead": "05052a7c9518388f90f00f81f38f6a9589fbac357b1f2e6eeaf2552aad1f39b4"}', NULL, 'sampling_resumed', '2026-12-21 09:06:58.09404+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingResumed, AuditWorkflow.Contracts', false),
	(85, 'cb3bfd7e-0c19-4d30-adb9-80da23c84b91', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 1, '{"at": "2026-12-21T09:07:00.5384621+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Under way", "seed": "kept", "level": "officer", "margin": 0.045, "method": "schreiner", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 09:07:00.538664+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(86, '4b2a2fac-53ba-4645-bad3-31a5e54730b0', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 2, '{"at": "2026-12-21T09:07:00.5984459+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297da-ad74-7bce-b6e5-3eed3e5d513e", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 09:07:00.598584+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(87, '6d5fa3fe-dfda-4a36-8aa4-5b659bc44a1e', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 3, '{"at": "2026-12-21T09:07:00.6320198+00:00", "by": "admin", "seed": "kept", "seedOrigin": "settings"}', NULL, 'audit_started', '2026-12-21 09:07:00.632192+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditStarted, AuditWorkflow.Contracts', false),
	(88, 'f0338783-55aa-48b4-8455-1b1044842015', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 4, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "b7562396e2b90b843433d2b715938d3a98984e0bbb7292b96dd8c1935e8ad1a9", "note": null, "loanId": "0068", "dueDate": null, "version": 1, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(89, '2a4846f2-9804-4bb9-bbb8-9b9fe264be7e', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 5, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "54ef28bae22a316888ea8ed4a2477bcec3430580e0baf5a310615878d2e838b0", "note": null, "loanId": "0007", "dueDate": null, "version": 2, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(90, 'b743efc4-7280-49e3-b6fd-5bb7eac49059', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 6, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "23a38f9e055464c2faf1e1e6e9baab006278b134595ce5dfcc14b8e03f5615a9", "note": null, "loanId": "0015", "dueDate": null, "version": 3, "paidDate": null, "daysOverdue": 20, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(91, '7b578bd3-a69a-4f22-af0c-e30cff5b64e3', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 7, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "b437c08f30d6e830622e089ff68d4906b1922d2fc714c49a9405008815a0c06e", "note": null, "loanId": "0013", "dueDate": null, "version": 4, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(92, '3a73bafc-dfc7-4216-b37e-93b4e4f3133f', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 8, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "9da6b289496a62633a13ecb588ecb5598b8fe15da37dcb771c57c9b9bda31b42", "note": null, "loanId": "0060", "dueDate": null, "version": 5, "paidDate": null, "daysOverdue": 20, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(93, 'eced9d8f-a23f-4c73-b995-e4b9f3dfb746', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 9, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "e70cebdc9e230635c12a1f32d7ed600048ed5876cbc9603158c4e5cb2680824f", "note": null, "loanId": "0082", "dueDate": null, "version": 6, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(94, '3409546d-2b9f-4018-969f-e6478ed426d4', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 10, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "eda007d158fd2fff8930d1bd51be0321b9e5bdfedc534296ee64097eed074682", "note": null, "loanId": "0087", "dueDate": null, "version": 7, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(95, 'c979d4c3-a60c-4523-accb-6c47cae35d7a', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 11, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "24e6b7f6eee819abc51b06f5ab2da7ebac202e8002fbd09f63e164d95cd02088", "note": null, "loanId": "0049", "dueDate": null, "version": 8, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(96, '03231d0a-16e0-4c57-8569-492ceb64fbfb', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 12, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "5a2c7e74b6aa1ed78aa8ea30d1cdad007847b10368bd463046564f2629a5f4c4", "note": null, "loanId": "0044", "dueDate": null, "version": 9, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(97, '67c3b239-1280-467d-88be-2efb7d11fc4e', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 13, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "226b6bb3d6d977e3efb63c584c9cd41927a5dcf59a69b10eeaab647eaa4192ea", "note": null, "loanId": "0014", "dueDate": null, "version": 10, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(98, '40724278-e8df-4cb8-bf78-1576d08f61c7', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 14, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "7367db7f10afb89af1eedd940211195cb01305277aa62ea39bb068e808ee3392", "note": null, "loanId": "0083", "dueDate": null, "version": 11, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(99, '9fb97162-3099-4e4a-bcd5-49a6bf0a60bf', 'audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 15, '{"at": "2026-12-21T09:07:00.740699+00:00", "by": "admin", "hash": "93b3d141c233e3e6ef9c298658f79eb88cd0635c5654f95bb02c5c194c1e68e1", "note": null, "loanId": "0009", "dueDate": null, "version": 12, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 09:07:00.741239+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false);
INSERT INTO audit.mt_streams VALUES
	('signals/01a297da-9ae9-7f64-859b-a17b4342a63b', NULL, 7, '2026-12-21 09:06:58.246418+00', '2026-12-21 09:06:57.986903+00', '*DEFAULT*', 0, false),
	('audit/01a297da-9ae9-7f64-859b-a17b4342a63b', NULL, 77, '2026-12-21 09:07:00.369042+00', '2026-12-21 09:06:55.923584+00', '*DEFAULT*', 0, false),
	('audit/01a297da-ad3a-7cf6-b27d-2ad6c45b7073', NULL, 15, '2026-12-21 09:07:00.738766+00', '2026-12-21 09:07:00.539215+00', '*DEFAULT*', 0, false),
	('audit/01a297da-ae4b-79a8-8dbc-aad49e7f1a2d', NULL, 1, '2026-12-21 09:07:00.811887+00', '2026-12-21 09:07:00.811887+00', '*DEFAULT*', 0, false);
INSERT INTO audit.positions VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'planner', 0),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'estimator', 71),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'signals', 7),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'stop-rule', 71),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'signal-relay', 7),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'notifier', 7),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'planner', 0),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'estimator', 12),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 'stop-rule', 12);
INSERT INTO audit.stopped_scopes VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Peñas', ''),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', '', ''),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 'Север', '');
INSERT INTO audit.strata VALUES
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 0, 'Peñas', NULL, '{68}', '{6,66,60,62,56,82,74,2,14,42,46,4,30,8,40,70,36,18,10,22,20,76,54,86,26,44,48,72,88,28,64,50,52,80,24,16,38,0,12,78,34,58,84,32}', 25, 1082),
	('01a297da-9ae9-7f64-859b-a17b4342a63b', 1, 'Север', NULL, '{7,15}', '{57,29,55,39,9,21,47,63,1,89,79,19,13,49,23,11,69,31,51,87,45,77,71,85,37,81,67,3,35,73,41,17,25,83,43,5,61,27,65,75,53,59,33}', 22, 787),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 0, 'Peñas', 'O0', '{68}', '{60,44,64,12,88,20,72,56,32,80,8,52,24,48,28,84,40,4,36,0,76,16}', 17, 1410),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 1, 'Peñas', 'O2', '{}', '{82,14,66,74,18,34,78,70,42,22,6,46,26,54,30,62,58,38,10,2,50,86}', 15, 766),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 2, 'Север', 'O1', '{}', '{13,49,9,37,61,57,53,81,89,77,1,33,21,69,41,25,29,5,17,73,65,45,85}', 15, 735),
	('01a297da-ad3a-7cf6-b27d-2ad6c45b7073', 3, 'Север', 'O3', '{7,15}', '{87,83,75,35,27,3,51,39,23,19,47,79,63,31,11,71,67,43,55,59}', 14, 841);
INSERT INTO audit.subscriptions VALUES
	('01a297da-9ee5-7a64-9b1b-06a717bbf1f5', '01a297da-9ae9-7f64-859b-a17b4342a63b', 'email', 'lead@example.org', NULL, '{portfolio}', NULL, -1, 'admin', '2026-12-21 09:06:56.89744+00', false),
	('01a297da-acfd-7684-a727-314a38d39dc7', '01a297da-9ae9-7f64-859b-a17b4342a63b', 'webhook', 'http://127.0.0.1:9/signals', 'whsec_NCF/rAuvBpFryipV/zsAuT6dAmmjGFHRvu0oQ8Kf93k=', NULL, '{Север}', 7, 'admin', '2026-12-21 09:07:00.478539+00', false);
INSERT INTO audit.tapes VALUES
	('01a297da-9dd0-7f34-87b6-6b665f7c8d7c', '01a297da-9ae9-7f64-859b-a17b4342a63b', '{"loans":90,"balance":11375.00,"misPar":0.07488351648351647,"branches":2,"officers":4,"setAside":[{"row":92,"loanId":"Z1","reason":"zero balance"}],"sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","headers":["loan_id","branch","officer","balance","days_overdue","rescheduled"],"columns":{"loan_id":"loan_id","branch":"branch","officer":"officer","balance":"balance","days_overdue":"days_overdue","rescheduled":"rescheduled"},"assumptions":["\u0027balance\u0027 is written with a decimal point, as \u0027100.05\u0027 in row 2 shows."],"warnings":[],"skippedRows":[],"hasDaysOverdue":true,"arrears":null}'),
	('01a297da-ad74-7bce-b6e5-3eed3e5d513e', '01a297da-ad3a-7cf6-b27d-2ad6c45b7073', '{"loans":90,"balance":11375.00,"misPar":0.07488351648351647,"branches":2,"officers":4,"setAside":[{"row":92,"loanId":"Z1","reason":"zero balance"}],"sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","headers":["loan_id","branch","officer","balance","days_overdue","rescheduled"],"columns":{"loan_id":"loan_id","branch":"branch","officer":"officer","balance":"balance","days_overdue":"days_overdue","rescheduled":"rescheduled"},"assumptions":["\u0027balance\u0027 is written with a decimal point, as \u0027100.05\u0027 in row 2 shows."],"warnings":[],"skippedRows":[],"hasDaysOverdue":true,"arrears":null}');
INSERT INTO audit.tokens VALUES
	('01a297da-951b-7a4b-b8f9-e1b53a29ab18', '01a297da-9512-7112-b225-7d676b51c3b2', '\x1a7674eb4ee78df7e1ac439a93c3fa8e3c945784d4dec9fd8e3011738b2f1d62', 'AUDIT_ADMIN_TOKEN', NULL, NULL, '2026-12-21 09:06:53.828257+00', NULL),
	('01a297da-9e14-7fca-a345-7ad7ba4a0820', '01a297da-9e11-7343-9c31-3b5999bfde89', '\x812ef5359788362de4b5637a5fcf7f86a4cb11ed3d5b708043411d5c66c82cf4', 'issued by admin', NULL, NULL, '2026-12-21 09:06:56.657594+00', NULL);
INSERT INTO audit.users VALUES
	('01a297da-9512-7112-b225-7d676b51c3b2', 'admin', true, NULL, false, '2026-12-21 09:06:53.828257+00'),
	('01a297da-9e11-7343-9c31-3b5999bfde89', 'field-team', false, 'subject-1', false, '2026-12-21 09:06:56.657594+00');
SELECT pg_catalog.setval('audit.deliveries_ordinal_seq', 3, true);
SELECT pg_catalog.setval('audit.mt_events_sequence', 100, true);
ALTER TABLE ONLY audit.audits
    ADD CONSTRAINT audits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY audit.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY audit.estimates
    ADD CONSTRAINT estimates_pkey PRIMARY KEY (audit_id, branch, officer);
ALTER TABLE ONLY audit.format
    ADD CONSTRAINT format_pkey PRIMARY KEY (version);
ALTER TABLE ONLY audit.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (audit_id, version);
ALTER TABLE ONLY audit.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (audit_id, user_id);
ALTER TABLE ONLY audit.parked
    ADD CONSTRAINT parked_pkey PRIMARY KEY (audit_id, service);
ALTER TABLE ONLY audit.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);
ALTER TABLE ONLY audit.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);
ALTER TABLE ONLY audit.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);
ALTER TABLE ONLY audit.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);
ALTER TABLE ONLY audit.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);
ALTER TABLE ONLY audit.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);
ALTER TABLE ONLY audit.positions
    ADD CONSTRAINT positions_pkey PRIMARY KEY (service, audit_id);
ALTER TABLE ONLY audit.stopped_scopes
    ADD CONSTRAINT stopped_scopes_pkey PRIMARY KEY (audit_id, branch, officer);
ALTER TABLE ONLY audit.strata
    ADD CONSTRAINT strata_pkey PRIMARY KEY (audit_id, ordinal);
ALTER TABLE ONLY audit.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY audit.tapes
    ADD CONSTRAINT tapes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY audit.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY audit.tokens
    ADD CONSTRAINT tokens_sha256_key UNIQUE (sha256);
ALTER TABLE ONLY audit.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
CREATE INDEX deliveries_subscription_id_ordinal_idx ON audit.deliveries USING btree (subscription_id, ordinal) WHERE (state = 'pending'::text);
CREATE UNIQUE INDEX deliveries_subscription_id_sequences_idx ON audit.deliveries USING btree (subscription_id, (sequences[1]));
CREATE INDEX loans_tape_id_idx ON audit.loans USING brin (tape_id) WITH (autosummarize='on');
CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON audit.mt_events USING btree (stream_id, version);
CREATE UNIQUE INDEX subscriptions_audit_id_target_idx ON audit.subscriptions USING btree (audit_id, (
CASE channel
    WHEN 'email'::text THEN lower(target)
    ELSE target
END));
CREATE UNIQUE INDEX users_lower_idx ON audit.users USING btree (lower(name));
CREATE UNIQUE INDEX users_lower_idx1 ON audit.users USING btree (lower(external_id));
ALTER TABLE ONLY audit.deliveries
    ADD CONSTRAINT deliveries_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES audit.subscriptions(id) ON DELETE CASCADE;
ALTER TABLE ONLY audit.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES audit.mt_streams(id) ON DELETE CASCADE;
ALTER TABLE ONLY audit.members
    ADD CONSTRAINT members_user_id_fkey FOREIGN KEY (user_id) REFERENCES audit.users(id);
ALTER TABLE ONLY audit.tokens
    ADD CONSTRAINT tokens_opened_with_fkey FOREIGN KEY (opened_with) REFERENCES audit.tokens(id);
ALTER TABLE ONLY audit.tokens
    ADD CONSTRAINT tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES audit.users(id);
