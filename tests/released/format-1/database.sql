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
    version bigint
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
    trace text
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
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 08:46:05.629272+00'::timestamp with time zone NOT NULL,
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
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '{"id":"01a297c7-9f1c-72a9-b1b6-9dc2da468a91","opened":{"settings":{"name":"First name","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T08:46:11.7401405+00:00"},"settings":{"name":"Closed","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":{"tapeId":"01a297c7-a5f8-7771-bad2-5510e6eb006a","sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loansSha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loans":90,"balance":11375.00,"setAside":1,"by":"admin","at":"2026-12-21T08:46:13.5100615+00:00"},"start":{"seed":"38b2154423d3afb8b0a0a6161c31b3d0","seedOrigin":"server","by":"admin","at":"2026-12-21T08:46:14.9279755+00:00"},"close":{"version":70,"hash":"9fc791537332240a81127b980158dfa39ccae4eec043f0db0fc6e4fec9cc8ead","by":"admin","at":"2026-12-21T08:46:19.031769+00:00"},"preamble":5,"preambleHash":"194149fea4522c09f9315d02f1257d7adf01a8d016513f34b23012c255d52fc1"}', 70),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', '{"id":"01a297c7-bca9-76b2-a172-6fade5ddad76","opened":{"settings":{"name":"Under way","asOf":"2026-11-30","level":"officer","confidence":0.9,"margin":0.045,"method":"schreiner","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":"kept","minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T08:46:19.3056129+00:00"},"settings":{"name":"Under way","asOf":"2026-11-30","level":"officer","confidence":0.9,"margin":0.045,"method":"schreiner","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":"kept","minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":{"tapeId":"01a297c7-bcde-7686-96ee-c66a614e9902","sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loansSha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","loans":90,"balance":11375.00,"setAside":1,"by":"admin","at":"2026-12-21T08:46:19.3607832+00:00"},"start":{"seed":"kept","seedOrigin":"settings","by":"admin","at":"2026-12-21T08:46:19.3915468+00:00"},"close":null,"preamble":3,"preambleHash":"8c943f487aa36a1919bf4759c6e2fb06214c2902694de7a228ece4698566bae8"}', 12),
	('01a297c7-bdc0-7b09-aaa1-d981b8055aed', '{"id":"01a297c7-bdc0-7b09-aaa1-d981b8055aed","opened":{"settings":{"name":"Draft","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"by":"admin","at":"2026-12-21T08:46:19.5849479+00:00"},"settings":{"name":"Draft","asOf":"2026-11-30","level":"branch","confidence":0.9,"margin":0.045,"method":"calibrated","parDays":0,"rescheduledAtRisk":false,"largeLoanBalance":null,"largeLoanCount":2,"stopWhen":"either","pullOrder":"proportional","seed":null,"minimumSample":{"correlation":0.025,"correlationIs":"mixing-weight","difference":0.05,"significance":0.05,"power":0.8}},"tape":null,"start":null,"close":null,"preamble":1,"preambleHash":"4961d20352973788552baee624e234dd08f5aa91f90091f696819cd80f5f4f2e"}', NULL);
INSERT INTO audit.deliveries OVERRIDING SYSTEM VALUE VALUES
	('01a297c7-b301-788d-9ddf-a2cf4779bc18', 2, '01a297c7-ab16-7c57-a203-793f0d5933df', '{5}', 'pending', 0, '2026-12-21 08:46:16.823697+00', '2026-12-21 08:46:16.823697+00', '2026-12-22 08:46:16.823697+00', NULL, NULL, NULL),
	('01a297c7-b35f-7f59-bb92-27bf5907be02', 3, '01a297c7-ab16-7c57-a203-793f0d5933df', '{7}', 'pending', 0, '2026-12-21 08:46:16.924482+00', '2026-12-21 08:46:16.924482+00', '2026-12-22 08:46:16.924482+00', NULL, NULL, NULL),
	('01a297c7-b244-7df1-b28c-2a9c800886e8', 1, '01a297c7-ab16-7c57-a203-793f0d5933df', '{3}', 'pending', 3, '2026-12-21 08:46:16.634202+00', '2026-12-21 08:46:23.981121+00', '2026-12-22 08:46:16.634202+00', '2026-12-21 08:46:19.964699+00', 'No mail server is set up. The operator sets one with AUDIT_SMTP and AUDIT_SMTP_FROM.', NULL);
INSERT INTO audit.estimates VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '', '', 0, 70, '{"level":"portfolio","branch":null,"officer":null,"loans":90,"balance":11375.00,"recorded":69,"counted":66,"misPar":0.07488351648351647,"par":0.11507509936696554,"lower":0.1030065934065934,"upper":0.14176433970677557,"margin":0.026689240339810027,"amountAtRisk":1308.98,"amountUpper":1612.57,"rescheduledPar":1,"largePar":1,"otherPar":0.07819056628975975,"plannedSample":null,"minimumSample":null,"stopped":true,"stopReason":"all-strata"}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Север', '', 1, 70, '{"level":"branch","branch":"\u0421\u0435\u0432\u0435\u0440","officer":null,"loans":45,"balance":5714.75,"recorded":36,"counted":34,"misPar":0.07903232862329936,"par":0.1322856214706213,"lower":0.1257710311037228,"upper":0.17670802814963427,"margin":0.04442240667901295,"amountAtRisk":755.98,"amountUpper":1009.84,"rescheduledPar":1,"largePar":1,"otherPar":0.08382142196218592,"plannedSample":22,"minimumSample":787,"stopped":true,"stopReason":"precision"}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Север', 'O1', 2, 70, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O1","loans":23,"balance":2879.65,"recorded":17,"counted":17,"misPar":0.05228065910787769,"par":0.05228065910787769,"lower":0.05228065910787769,"upper":0.12458067948004127,"margin":0.07230002037216358,"amountAtRisk":150.55,"amountUpper":358.75,"rescheduledPar":null,"largePar":null,"otherPar":0.05228065910787769,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Север', 'O3', 2, 70, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O3","loans":22,"balance":2835.10,"recorded":19,"counted":17,"misPar":0.1062043666890057,"par":0.21354776032564396,"lower":0.20041621106839266,"upper":0.30309061545205546,"margin":0.0895428551264115,"amountAtRisk":605.43,"amountUpper":859.29,"rescheduledPar":1,"largePar":1,"otherPar":0.11968148108782106,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Peñas', '', 1, 66, '{"level":"branch","branch":"Pe\u00F1as","officer":null,"loans":45,"balance":5660.25,"recorded":33,"counted":32,"misPar":0.07069475729870589,"par":0.09769886489112671,"lower":0.08002296718342829,"upper":0.14070659506981645,"margin":0.043007730178689724,"amountAtRisk":553,"amountUpper":796.43,"rescheduledPar":null,"largePar":1,"otherPar":0.07265678904746341,"plannedSample":25,"minimumSample":1082,"stopped":true,"stopReason":"precision"}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Peñas', 'O0', 2, 66, '{"level":"officer","branch":"Pe\u00F1as","officer":"O0","loans":23,"balance":2875.35,"recorded":16,"counted":15,"misPar":0.08663293164310432,"par":0.1397916775349088,"lower":0.10499591354096023,"upper":0.22445424200320954,"margin":0.08466256446830075,"amountAtRisk":401.95,"amountUpper":645.38,"rescheduledPar":null,"largePar":1,"otherPar":0.09149678604224058,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Peñas', 'O2', 2, 66, '{"level":"officer","branch":"Pe\u00F1as","officer":"O2","loans":22,"balance":2784.90,"recorded":17,"counted":17,"misPar":0.05423893137994183,"par":0.05423893137994183,"lower":0.05423893137994183,"upper":0.14165122795932655,"margin":0.08741229657938472,"amountAtRisk":151.05,"amountUpper":394.48,"rescheduledPar":null,"largePar":null,"otherPar":0.05423893137994183,"plannedSample":null,"minimumSample":null,"stopped":null,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', '', '', 0, 12, '{"level":"portfolio","branch":null,"officer":null,"loans":90,"balance":11375.00,"recorded":12,"counted":9,"misPar":0.07488351648351647,"par":0.13537244294167372,"lower":0,"upper":0.2815453936137534,"margin":0.14617295067207972,"amountAtRisk":1539.86,"amountUpper":3202.58,"rescheduledPar":0,"largePar":0.49950884086444014,"otherPar":0.1270449263004106,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Peñas', '', 1, 12, '{"level":"branch","branch":"Pe\u00F1as","officer":null,"loans":45,"balance":5660.25,"recorded":5,"counted":4,"misPar":0.07069475729870589,"par":0.245097219815651,"lower":0,"upper":0.5388505547204532,"margin":0.29375333490480215,"amountAtRisk":1387.31,"amountUpper":3050.03,"rescheduledPar":null,"largePar":0,"otherPar":0.2518995421544719,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Peñas', 'O0', 2, 12, '{"level":"officer","branch":"Pe\u00F1as","officer":"O0","loans":23,"balance":2875.35,"recorded":3,"counted":2,"misPar":0.08663293164310432,"par":0.4824844065806036,"lower":0,"upper":1,"margin":0.5175155934193965,"amountAtRisk":1387.31,"amountUpper":2875.35,"rescheduledPar":null,"largePar":0,"otherPar":0.5095726495726496,"plannedSample":17,"minimumSample":1410,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Север', '', 1, 12, '{"level":"branch","branch":"\u0421\u0435\u0432\u0435\u0440","officer":null,"loans":45,"balance":5714.75,"recorded":7,"counted":5,"misPar":0.07903232862329936,"par":0.026694081105910147,"lower":0.026694081105910147,"upper":0.026694081105910147,"margin":0,"amountAtRisk":152.55,"amountUpper":152.55,"rescheduledPar":0,"largePar":1,"otherPar":0,"plannedSample":null,"minimumSample":null,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Север', 'O3', 2, 12, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O3","loans":22,"balance":2835.10,"recorded":4,"counted":2,"misPar":0.1062043666890057,"par":0.053807625833303944,"lower":0.053807625833303944,"upper":0.053807625833303944,"margin":0,"amountAtRisk":152.55,"amountUpper":152.55,"rescheduledPar":0,"largePar":1,"otherPar":0,"plannedSample":14,"minimumSample":841,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Север', 'O1', 2, 12, '{"level":"officer","branch":"\u0421\u0435\u0432\u0435\u0440","officer":"O1","loans":23,"balance":2879.65,"recorded":3,"counted":3,"misPar":0.05228065910787769,"par":0,"lower":0,"upper":0,"margin":0,"amountAtRisk":0,"amountUpper":0,"rescheduledPar":null,"largePar":null,"otherPar":0,"plannedSample":15,"minimumSample":735,"stopped":false,"stopReason":null}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'Peñas', 'O2', 2, 12, '{"level":"officer","branch":"Pe\u00F1as","officer":"O2","loans":22,"balance":2784.90,"recorded":2,"counted":2,"misPar":0.05423893137994183,"par":0,"lower":0,"upper":0,"margin":0,"amountAtRisk":0,"amountUpper":0,"rescheduledPar":null,"largePar":null,"otherPar":0,"plannedSample":15,"minimumSample":766,"stopped":false,"stopReason":null}');
INSERT INTO audit.format VALUES
	(1, '2026-12-21 08:46:03.86097+00');
INSERT INTO audit.history VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 1, '2026-12-21 08:46:16.174609+00', false, 'a43072c8065f403adc5305077a24406ced1561623d063487c94abb09495b87d1', 'Peñas', 'O0', '{1,1,1}', '{0.08832087912087912,0.09769886489112671,0.1397916775349088}', '{0.01343736263736264,0.027004107592420834,0.05315874589180448}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 2, '2026-12-21 08:46:16.174609+00', true, 'd1a5404772e2d00eac925b6dda7d6042940de0b18399a9aeec1fe67058de102c', 'Север', 'O3', '{2,1,1}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.026602197802197813,0.02620412091517564,0.0528200063489824}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 3, '2026-12-21 08:46:16.444569+00', false, '007d81c45e9129173bd50a3fb513b4ee0b0fa51c79f9ef181118ed20f99eefc3', 'Север', 'O3', '{3,2,2}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.04001318681318682,0.05289820202108579,0.10662763218228635}', '{1,1,1}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 4, '2026-12-21 08:46:16.444569+00', false, '459ca0d46ac6d02ea968d1e618a40b63c9b343a0a559535f1754096b3470f77e', 'Peñas', 'O0', '{4,2,2}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.04001318681318681,0.027004107592420827,0.05315874589180448}', '{0.9909758241758242,0.9818647586237358,0.9642999982610813}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 5, '2026-12-21 08:46:16.444569+00', false, '95b1e9dda5a6800742eb99a0bb0da3b5e073e4d022607af4f9f77aa0c36e8420', 'Север', 'O1', '{5,3,1}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05324835164835165,0.07924231156218557,0.05228065910787769}', '{0.9909758241758242,1,1}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 6, '2026-12-21 08:46:16.444569+00', false, '6a4febd60720047e50450449adf2880cbe422a0651355a72f025cc31e45e408c', 'Peñas', 'O0', '{6,3,3}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05324835164835165,0.027004107592420827,0.05315874589180448}', '{0.9781186813186814,0.9560266772669053,0.9134366251065087}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 7, '2026-12-21 08:46:16.444569+00', false, '0301d7a188da58f08fe34d583dd80df01b4c939db31116c212e5b5e648cce3a0', 'Север', 'O1', '{7,4,2}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05324835164835165,0.07924231156218557,0.05228065910787769}', '{0.7071712291085246,0.9791154468699418,0.9585539909363986}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 8, '2026-12-21 08:46:16.444569+00', false, 'f1831dd1e754b7ad2f9d341ffd9150154d4e4fb11411f721b14a457c5912a9c7', 'Peñas', 'O0', '{8,4,4}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05324835164835165,0.027004107592420827,0.05315874589180448}', '{0.69390656191311,0.8991544319430885,0.8635470464465196}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 9, '2026-12-21 08:46:16.444569+00', false, '3c5293c9f9eaa8a4d733792cf8c987f3eb8ac32fefb106076b8151728ca65896', 'Север', 'O3', '{9,5,3}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05324835164835165,0.07924231156218557,0.10662763218228635}', '{0.5002935273323839,0.881623454291181,0.9629113611512821}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 10, '2026-12-21 08:46:16.444569+00', false, 'c8c950183f6e601797c5aec0597409dc00b634621e3303232500d1bf18e8e43c', 'Peñas', 'O2', '{10,5,1}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05324835164835165,0.027004107592420827,0}', '{0.4915391327833431,0.6908694003179271,0.9589751876189451}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 11, '2026-12-21 08:46:16.444569+00', false, 'df2ddd8b3abe9d355b4d882f4ddc70f32fa7b3c847ca96252bf8dff492c11e34', 'Север', 'O3', '{11,6,4}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05324835164835165,0.07924231156218557,0.10662763218228635}', '{0.39664998005710306,0.6808818449799904,0.9215195231208776}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 12, '2026-12-21 08:46:16.444569+00', false, '614c6a973a5e6d5c590254e6c42bd5857e76091cfb3a4b5063ae05dbdd1513d4', 'Peñas', 'O0', '{12,6,5}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05324835164835165,0.027004107592420827,0.05315874589180448}', '{0.3906874306461012,0.5663043119209139,0.8222129479889405}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 13, '2026-12-21 08:46:16.444569+00', false, 'd53a221d5c5b8af1251ad1920245f3543430ee8c0545762b32b4157ffa879b28', 'Север', 'O3', '{13,7,5}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05324835164835165,0.07924231156218557,0.10662763218228635}', '{0.3346658445318992,0.5603908015833874,0.8854185037564812}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 14, '2026-12-21 08:46:16.444569+00', false, '3f66a8961b1edc431fa600ecbdf02496c93788590ec44765e26c697c63427784', 'Peñas', 'O2', '{14,7,2}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05324835164835165,0.027004107592420827,0}', '{0.3301532600746077,0.4833470796055622,0.8380607229478199}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 15, '2026-12-21 08:46:16.444569+00', false, 'a0b5851e316085070276e5bea3dded6c33970a6c92326e7eb0b0dc0ac54c2d49', 'Север', 'O1', '{15,8,3}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05324835164835165,0.07924231156218557,0.05228065910787769}', '{0.29338596108460513,0.4802313320412724,0.7964690169926419}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 16, '2026-12-21 08:46:16.444569+00', false, '7257177098cd67aaa34c19e06a3d835022c943d9a17385dddfb8deb06750e2c6', 'Peñas', 'O0', '{16,8,6}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05324835164835165,0.027004107592420827,0.05315874589180448}', '{0.2898814949259658,0.42423876146420897,0.7825994920888898}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 17, '2026-12-21 08:46:16.444569+00', false, '309333272ce104df0e60b42dd8f3330ed76101b2eb08dafb18b50955d59dda04', 'Север', 'O3', '{17,9,6}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.05324835164835165,0.07924231156218557,0.10662763218228635}', '{0.26397340216068477,0.42289920238101053,0.7993415459090966}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 18, '2026-12-21 08:46:16.444569+00', false, '1bc7ad404ec21f93d3458d870db3c7996e6bd0fbdcefbeb627cd7316248f87ff', 'Peñas', 'O2', '{18,9,3}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05324835164835165,0.027004107592420827,0}', '{0.2610780849940114,0.37996136680723924,0.6279314612627657}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 19, '2026-12-21 08:46:16.444569+00', false, '88e81f97204f703323bd0a24b9ac9a3c5b01fd86cadbccefbcf0bf9b1ac380d7', 'Север', 'O1', '{19,10,4}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05324835164835165,0.07924231156218557,0.05228065910787769}', '{0.24194077595346608,0.3797087889277002,0.5969790778478548}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 20, '2026-12-21 08:46:16.444569+00', false, '62af7c16cbe0a7c9a346bf77a173f125d1b4288028d2c95892d621324243d171', 'Peñas', 'O0', '{20,10,7}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.05324835164835165,0.027004107592420827,0.05315874589180448}', '{0.2393794111230396,0.34549767671934817,0.6275942840526164}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 21, '2026-12-21 08:46:16.444569+00', false, 'e19fddeb7dac3d58c42ebde99be7355a159ae129f4ec2a2e5fb4d39ff8a760d1', 'Север', 'O1', '{21,11,5}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.05324835164835165,0.07924231156218557,0.05228065910787769}', '{0.2247914922769838,0.3460027037316286,0.5300883618322798}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 22, '2026-12-21 08:46:16.444569+00', false, '86263ea80f34a4a8115871f7165a30f8e4c1736bbaa758398942dd90cac4b935', 'Peñas', 'O2', '{22,11,4}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.05324835164835165,0.027004107592420827,0}', '{0.22244562207914942,0.31776997180115285,0.5015287740627942}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 23, '2026-12-21 08:46:16.444569+00', false, '8d5eab4126c32251df9cee893ea6fab657261a00f1570bdf391b078ca22e3f99', 'Север', 'O3', '{23,12,7}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.0663076923076923,0.105236449538475,0.15902437303798808}', '{0.21099406442966817,0.31888031399046035,0.5896692442513431}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 24, '2026-12-21 08:46:16.444569+00', false, '9dd66c251a8813daeb56bb9fc59171f54665ae3ac5b20a0dbdfef4cc60d349bb', 'Peñas', 'O2', '{24,12,5}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.20881945269248203,0.29495906414059114,0.4551660895550221}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 25, '2026-12-21 08:46:16.444569+00', false, 'b8da49122a1f60554dab756fba4c5930f67d515e2ae611b622f100ff859761ac', 'Север', 'O1', '{25,13,6}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.1996432565100467,0.2965553351811974,0.4319586066802382}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 26, '2026-12-21 08:46:16.444569+00', false, '358be3edd96f7a9eb69ddb47c412ae6a70e085c066a42a529e57c48ac89066d7', 'Peñas', 'O0', '{26,13,8}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.19760348147048337,0.27581861931436324,0.4904280661394698}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 27, '2026-12-21 08:46:16.444569+00', false, '55f0cc18234c8fe572b00d24392880d85ba94ded91d3208992e6f21e7bb02963', 'Север', 'O3', '{27,14,8}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.19011888703069224,0.27803720376119423,0.507341226127574}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 28, '2026-12-21 08:46:16.444569+00', false, '4ef865eb3108a4f7ac3f58920a7ad766841b34e38ce2e82d781ad03c07695b5d', 'Peñas', 'O2', '{28,14,6}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.18830005364345362,0.25962765240626295,0.38335574689667484}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 29, '2026-12-21 08:46:16.444569+00', false, '1eceafefa95a9d7ede109521c64c6762493ae4b8a305b20136c0f6a2f872f4c2', 'Север', 'O1', '{29,15,7}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.18206219072813626,0.2622790758183184,0.3639363632846822}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 30, '2026-12-21 08:46:16.444569+00', false, '4454f957bfaaa992299657825185dff765d41a806d9c0c003f133921e2b695df', 'Peñas', 'O0', '{30,15,9}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.18038323943144924,0.2456726959572446,0.43108452094249183}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 31, '2026-12-21 08:46:16.444569+00', false, '880aeda6020532ef45b882a204b754cf5b50f2c7ceae2dc722e37c5bb1f81749', 'Север', 'O3', '{31,16,9}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.17511814305863682,0.2487226145237573,0.4482514060702063}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 32, '2026-12-21 08:46:16.444569+00', false, '3f14887653e3422a8d05d3abf649883bee5e0c6f054acca2ccc650303e786df4', 'Peñas', 'O2', '{32,16,7}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.1735725328659026,0.2335998389872571,0.33045476987598194}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 33, '2026-12-21 08:46:16.444569+00', false, '25eb9a3cd8af617fe45747ff5d14d0cf17188a56a6609ac3510bc5c83e0b5580', 'Север', 'O3', '{33,17,10}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.16911063636286788,0.2369269870074347,0.42447479771462654}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 34, '2026-12-21 08:46:16.444569+00', false, '677de2a0ff2753fef9c7f062e526a1e0c8678672ee53c793e78121ba44d22ebe', 'Peñas', 'O2', '{34,17,8}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.1676464614506143,0.22300175062988026,0.30891438076870975}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 35, '2026-12-21 08:46:16.444569+00', false, '57206646648805a7463004977ca0b67e5994c6643495faf7cf8c77cbfdc11ffe', 'Север', 'O3', '{35,18,11}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.1638369810112334,0.22659644751657368,0.40365138740973483}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 36, '2026-12-21 08:46:16.444569+00', false, 'b1b5b3fe2c64d47e91884f0c0276e35c215152f86a39e7752e27118cdfaffb77', 'Peñas', 'O0', '{36,18,10}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.1624564438193705,0.2135942279106208,0.3679366785021271}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 37, '2026-12-21 08:46:16.444569+00', false, 'be7c047b2c30d6131359333bad1baf8eda31dfa46fa0b01458d9dc4bd42156c4', 'Север', 'O3', '{37,19,12}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.15915575635438167,0.2174994894905923,0.3853145242024488}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 38, '2026-12-21 08:46:16.444569+00', false, '64c12d3840e1ed61534d502526a14bad1735cc2f25a32696799bde71ad75dad6', 'Peñas', 'O2', '{38,19,9}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.15788617209374617,0.20526171288477935,0.2728581314790737}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 39, '2026-12-21 08:46:16.444569+00', false, '80d2beee02bf53709c76505c08fc4b62ca058f281cf6fb613cd894ffbfb58253', 'Север', 'O1', '{39,20,8}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.15500946025108328,0.20933186085234626,0.2588610601308999}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 40, '2026-12-21 08:46:16.444569+00', false, 'c152e78eecc3695be25f10c74bb860368fa7b97030579f670adb36c37b1d66e8', 'Peñas', 'O0', '{40,20,11}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.15378279136755568,0.19778388365026497,0.3368133366134253}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 41, '2026-12-21 08:46:16.444569+00', false, '064102a549d8262275d8881211f4a90929886991408eb7de6123ca1cbdc30b0d', 'Север', 'O1', '{41,21,9}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.1512884595544099,0.20201472610753055,0.24433999132638}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 42, '2026-12-21 08:46:16.444569+00', false, '2636eed585b8dbd9661dda56231c421ebb1e686f3768524d8f17565115ad093e', 'Peñas', 'O0', '{42,21,12}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.1501066950349899,0.19102665527294746,0.3235114422622292}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 43, '2026-12-21 08:46:16.444569+00', false, 'f8b561dd091d530ff18dc3ea356d087bd9e234b2a47aef34e2d199e5d6256435', 'Север', 'O1', '{43,22,10}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.14792603301175392,0.19544807092085273,0.23130827124648592}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 44, '2026-12-21 08:46:16.444569+00', false, '8e3035b2460ee440c7b53f947324a8a74ec29525a10f5f5c176d8aebe945ca00', 'Peñas', 'O2', '{44,22,10}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.14680763633362137,0.1848751676531228,0.2314229120286503}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 45, '2026-12-21 08:46:16.444569+00', false, '7f8163a2f46de1d65471c6ff829c5c5e1549da9bf06d2dee0f4d720d25cac185', 'Север', 'O3', '{45,23,13}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.14486502573262316,0.18945286343342355,0.32878055493850566}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 46, '2026-12-21 08:46:16.444569+00', false, '25e23a65459cc7681315a4be32a5e32cb7fafc8038f3aaedd79989041fd7184a', 'Peñas', 'O2', '{46,23,11}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.07958681318681318,0.053690208029680664,0.05423893137994183}', '{0.14379567044449734,0.17921905000387764,0.21992697324300634}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 47, '2026-12-21 08:46:16.444569+00', false, '8fb54bc9c5ac3ee05d7e0fdddc681149b21fd6bf75123a017f0d2f08c508886e', 'Север', 'O3', '{47,24,14}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.07958681318681318,0.105236449538475,0.15902437303798808}', '{0.14205051672830316,0.18401095210459154,0.31781121954771074}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 48, '2026-12-21 08:46:16.444569+00', false, '0c0d9c3facb5a3f38ef604abf25574e6739173f11b785a34dd4218dc00de0a65', 'Peñas', 'O0', '{48,24,13}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.07958681318681318,0.053690208029680664,0.05315874589180448}', '{0.14106167811338152,0.1740435731974237,0.2900795156035673}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 49, '2026-12-21 08:46:16.444569+00', false, '3ed7c3dfd2a56268f0d5fbaa1c929e88c587d235156c1259fa0575e08695e31d', 'Север', 'O1', '{49,25,11}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.07958681318681318,0.105236449538475,0.05228065910787769}', '{0.13947517672006307,0.17901182580771194,0.19869006008876838}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 50, '2026-12-21 08:46:16.444569+00', false, '4098b1443471e2e9fae48fe9186128356b9f833a168a39204327164cf11de82a', 'Peñas', 'O0', '{50,25,14}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.09269010989010988,0.08002296718342829,0.10499591354096023}', '{0.13855013903601074,0.16925572968088945,0.28065443995557215}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 51, '2026-12-21 08:46:16.444569+00', false, 'd0c1ac1a85b4af9d1a3d56de12385e859b0115db086106a9b944ab0a14145e82', 'Север', 'O3', '{51,26,15}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.09269010989010988,0.105236449538475,0.15902437303798808}', '{0.13709272474076964,0.17442272359876843,0.2984840956883574}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 52, '2026-12-21 08:46:16.444569+00', false, '0193dc8da17386e0c8ef46531e4f4e5d3ec3e14397000b965587c1f2e0dca524', 'Peñas', 'O0', '{52,26,15}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.09269010989010988,0.08002296718342829,0.10499591354096023}', '{0.13624459425811533,0.16478791271157817,0.27185935031412184}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 53, '2026-12-21 08:46:16.444569+00', false, '234f12906501eec4c4dad93b6d2089036e804a07e4d7bc25b3292950355204e5', 'Север', 'O3', '{53,27,16}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.09269010989010988,0.105236449538475,0.15902437303798808}', '{0.13486951937808445,0.17017843228574925,0.2899288194084814}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 54, '2026-12-21 08:46:16.444569+00', false, 'ac673ea95a880b59805c87e883d404100b132f6ea27e8ec0ad3de847f0f2974a', 'Peñas', 'O2', '{54,27,12}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.13411228095868008,0.16063885443597506,0.18216312105326146}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 55, '2026-12-21 08:46:16.444569+00', false, 'ba2142a94fe2e0bb7b571b05ad2e1b624c7464a7fc5ef409c42c5f5dd1f46d7f', 'Север', 'O3', '{55,28,17}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.09269010989010988,0.105236449538475,0.15902437303798808}', '{0.13280492974252553,0.16624766268513846,0.28200551314941097}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 56, '2026-12-21 08:46:16.444569+00', false, 'f06b627c2567e72945155a8a435bfef4b66d646ab0be902e0ae64ea54012496c', 'Peñas', 'O2', '{56,28,13}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.13213747958944133,0.15673886829254385,0.1742364821906967}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 57, '2026-12-21 08:46:16.444569+00', false, '44562159d94777e542679c03d2100186909e0b9bfbd46f5724845e577b1619b4', 'Север', 'O1', '{57,29,12}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.09269010989010988,0.105236449538475,0.05228065910787769}', '{0.13086427949475793,0.16255302206389644,0.1660270806659324}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 58, '2026-12-21 08:46:16.444569+00', false, '6530fae96e8f6a60effa70fe506aa1a03cb570346f6001ab24e183e0c30c02c3', 'Peñas', 'O2', '{58,29,14}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.1302813083815079,0.15312732335827456,0.16689609394903718}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 59, '2026-12-21 08:46:16.444569+00', false, 'd7bdd3d1bc980e26d5dc2cba190b9c9bbf27a508b9593d3047865fb0ec43377b', 'Север', 'O1', '{59,30,13}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.09269010989010988,0.105236449538475,0.05228065910787769}', '{0.12906715886054276,0.15908363208564383,0.15914197435849256}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 60, '2026-12-21 08:46:16.444569+00', false, '8172874af11174c19306d056f87a13f9c83535576048292e1beb27d05016e3b0', 'Peñas', 'O0', '{60,30,16}', '{0.10148571428571429,0.09769886489112671,0.1397916775349088}', '{0.09269010989010988,0.08002296718342829,0.10499591354096023}', '{0.12853830210649964,0.14974430962202878,0.24224537135934357}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 61, '2026-12-21 08:46:16.444569+00', false, 'edcd55dd50c96bee1d44f3a6c4a61a1a5b3b17277b96f6ae61f482d88b9d53b3', 'Север', 'O3', '{61,31,18}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.09269010989010988,0.105236449538475,0.15902437303798808}', '{0.1273837563549968,0.15579266564025998,0.2609312320439052}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 62, '2026-12-21 08:46:16.444569+00', false, '30b7acd069e0af43a7573f2e2b9deabdeb349c98ec649aeb5b1ee5a20aac3af9', 'Peñas', 'O2', '{62,31,15}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.12688493503012535,0.1465547318450176,0.15353744153318286}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 63, '2026-12-21 08:46:16.444569+00', false, 'dd954a13bfe9e612e5d46cd5bd454b5c50c9bb8b175a02d006496418843176a7', 'Север', 'O1', '{63,32,14}', '{0.10148571428571429,0.105236449538475,0.05228065910787769}', '{0.09269010989010988,0.105236449538475,0.05228065910787769}', '{0.12579660843303395,0.1526869679194354,0.1464476064513373}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 64, '2026-12-21 08:46:16.444569+00', false, '9e644e2ad70061bde5fd5db191a3e796e7e4c75e94ad12011337e8ab11bd7108', 'Peñas', 'O2', '{64,32,16}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.12532464614660163,0.1435367013378448,0.1474033587373105}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 65, '2026-12-21 08:46:16.444569+00', false, 'ed0336f46142e21d0f04e52fe2968ace8b281287a8f9252ec947a228b4a0486c', 'Peñas', 'O2', '{65,33,17}', '{0.10148571428571429,0.09769886489112671,0.05423893137994183}', '{0.09269010989010988,0.08002296718342829,0.05423893137994183}', '{0.12532464614660163,0.14070659506981645,0.14165122795932655}', '{NULL,precision,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 66, '2026-12-21 08:46:16.444569+00', true, 'f40d95e9309da4393dae7e1484d64e2dabef3c9cc43fe4993267ccde3b60e664', 'Север', 'O3', '{66,33,19}', '{0.10148571428571429,0.105236449538475,0.15902437303798808}', '{0.09269010989010988,0.105236449538475,0.15902437303798808}', '{0.12385820320567789,0.14976806710085055,0.24878736604161608}', '{all-strata,precision,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 67, '2026-12-21 08:46:16.661322+00', true, '2848ddebadd1272c031332a8106452c47be0909786b77edc0f4edb5a59258a0a', 'Север', 'O3', '{66,33,19}', '{0.11648113972097289,0.13508429315824255,0.21918908127616898}', '{0.1030065934065934,0.1257710311037228,0.20041621106839266}', '{0.14411064351815786,0.18989436128810083,0.3296704882265791}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 68, '2026-12-21 08:46:16.84629+00', false, 'b66b3438205060ec758f22f53539d111373272d07facc8f21427a5bc8f504797', 'Север', 'O1', '{67,34,15}', '{0.11598383930769597,0.13409443494904266,0.05228065910787769}', '{0.1030065934065934,0.1257710311037228,0.05228065910787769}', '{0.1427366278005149,0.18529974295270768,0.1350651046832101}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 69, '2026-12-21 08:46:16.84629+00', false, 'dfca7c17667b1d34eacdaf735e85af6f56a6c9db2bb13d2dd0e8e3f24c9d57ab', 'Север', 'O1', '{68,35,16}', '{0.11551180012854678,0.13315485829865167,0.05228065910787769}', '{0.1030065934065934,0.1257710311037228,0.05228065910787769}', '{0.142221524272895,0.18087354604475653,0.1296698550274392}', '{NULL,NULL,NULL}'),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 70, '2026-12-21 08:46:16.84629+00', true, '2bde7387602691340c1d345c883c0d8f11ccc031061387bb449449c2dc542a4b', 'Север', 'O1', '{69,36,17}', '{0.11507509936696554,0.1322856214706213,0.05228065910787769}', '{0.1030065934065934,0.1257710311037228,0.05228065910787769}', '{0.14176433970677557,0.17670802814963427,0.12458067948004127}', '{all-strata,precision,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 1, '2026-12-21 08:46:19.505482+00', false, 'd94faf013522e2d08bda135216f73c3ef4d2a2b976c7f46ed7f0bafaaefea31c', 'Peñas', 'O0', '{1,1,1}', '{0.07488351648351647,0.07069475729870589,0.08663293164310432}', '{0,0,0}', '{0.9865626373626374,0.9729958924075791,0.9468412541081955}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 2, '2026-12-21 08:46:19.505482+00', false, '65494b9cad9d4be5ec917e3d17c19d59e218b41930e1c406e6a8a2ddf375476f', 'Север', 'O3', '{2,1,1}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0,0,0}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 3, '2026-12-21 08:46:19.505482+00', false, '280d123692a08cee32b61a463890d322cffd70e8f0da6fa9b6d92d6233274e02', 'Север', 'O3', '{3,2,2}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0.013410989010989006,0.026694081105910147,0.053807625833303944}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 4, '2026-12-21 08:46:19.505482+00', false, '6de1cf8aae1c46d6a6beb7524e085e4bbef78e42707e0820aeff907da5fac2ec', 'Север', 'O1', '{4,3,1}', '{0.07488351648351647,0.07903232862329937,0.05228065910787769}', '{0.013410989010989006,0.026694081105910147,0}', '{0.9733978021978021,0.9737958790848243,1}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 5, '2026-12-21 08:46:19.505482+00', false, '3f764b6d88eadaa81a1fd7d0f1494d65d8d1c33c518c2482795cd40600ac8f8f', 'Peñas', 'O0', '{5,2,2}', '{0.07488351648351647,0.07069475729870589,0.08663293164310432}', '{0.013410989010989006,0,0}', '{0.9733978021978021,0.9729958924075791,0.9468412541081955}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 6, '2026-12-21 08:46:19.505482+00', false, 'f96054c2d57422dc55a2f6df15efa85ec9f074563eb95f950bb296e2cd1fa492', 'Peñas', 'O2', '{6,3,1}', '{0.07488351648351647,0.07069475729870589,0.05423893137994183}', '{0.013410989010989006,0,0}', '{0.9733978021978021,0.9729958924075791,1}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 7, '2026-12-21 08:46:19.505482+00', false, '34b880f2e5828f2acc009a06b94fdab18ed6ee3b69396da610c6eee7eed73ff7', 'Север', 'O3', '{7,4,3}', '{0.07488351648351647,0.07903232862329937,0.1062043666890057}', '{0.013410989010989006,0.026694081105910147,0.053807625833303944}', '{0.9733978021978021,0.9737958790848243,0.9471799936510176}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 8, '2026-12-21 08:46:19.505482+00', false, 'd9aed398285c814dac9391efcd0ef653bd3e711cc149e30a3679eb5609dda389', 'Север', 'O1', '{8,5,2}', '{0.06164835164835165,0.052688219082199575,0}', '{0.013410989010989006,0.026694081105910147,0}', '{0.7202417582417583,0.46989807078174894,0}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 9, '2026-12-21 08:46:19.505482+00', false, '74576828617b8b65402e18539c841b91c81cda1e074b5e9d7b493ae1c8a4779a', 'Peñas', 'O0', '{9,4,3}', '{0.16171090448013525,0.2717833202529108,0.4824844065806036}', '{0,0,0}', '{0.7490355035038633,1,1}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 10, '2026-12-21 08:46:19.505482+00', false, '6a00a4c6af0df6e596522c6c7e0999cb0220ed5df90615e9a8214b3386513b32', 'Peñas', 'O2', '{10,5,2}', '{0.14843178360101436,0.245097219815651,0}', '{0,0,0}', '{0.5042091298774897,0.5388505547204532,0}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 11, '2026-12-21 08:46:19.505482+00', false, 'dbd91bd73254658544d08c78169d2f1d41e5c21b26b716259c3b0768af9db980', 'Север', 'O3', '{11,6,4}', '{0.13537244294167372,0.026694081105910147,0.053807625833303944}', '{0,0.026694081105910147,0.053807625833303944}', '{0.2815453936137534,0.026694081105910147,0.053807625833303944}', '{NULL,NULL,NULL}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 12, '2026-12-21 08:46:19.505482+00', true, 'd36071fbf0b4c8d6cc055e70e278b5e0794b767344e6c2abe162b5ef017022e3', 'Север', 'O1', '{12,7,3}', '{0.13537244294167372,0.026694081105910147,0}', '{0,0.026694081105910147,0}', '{0.2815453936137534,0.026694081105910147,0}', '{NULL,NULL,NULL}');
INSERT INTO audit.loans VALUES
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0000', 'Peñas', 'O0', 100.05, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0001', 'Север', 'O1', 107.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0002', 'Peñas', 'O2', 114.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0003', 'Север', 'O3', 121.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0004', 'Peñas', 'O0', 128.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0005', 'Север', 'O1', 135.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0006', 'Peñas', 'O2', 142.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0007', 'Север', 'O3', 149.75, 0, true),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0008', 'Peñas', 'O0', 103.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0009', 'Север', 'O1', 110.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0010', 'Peñas', 'O2', 117.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0011', 'Север', 'O3', 124.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0012', 'Peñas', 'O0', 131.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0013', 'Север', 'O1', 138.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0014', 'Peñas', 'O2', 145.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0015', 'Север', 'O3', 152.55, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0016', 'Peñas', 'O0', 106.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0017', 'Север', 'O1', 113.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0018', 'Peñas', 'O2', 120.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0019', 'Север', 'O3', 127.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0020', 'Peñas', 'O0', 134.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0021', 'Север', 'O1', 141.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0022', 'Peñas', 'O2', 148.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0023', 'Север', 'O3', 102.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0024', 'Peñas', 'O0', 109.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0025', 'Север', 'O1', 116.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0026', 'Peñas', 'O2', 123.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0027', 'Север', 'O3', 130.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0028', 'Peñas', 'O0', 137.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0029', 'Север', 'O1', 144.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0030', 'Peñas', 'O2', 151.05, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0031', 'Север', 'O3', 105.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0032', 'Peñas', 'O0', 112.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0033', 'Север', 'O1', 119.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0034', 'Peñas', 'O2', 126.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0035', 'Север', 'O3', 133.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0036', 'Peñas', 'O0', 140.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0037', 'Север', 'O1', 147.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0038', 'Peñas', 'O2', 101.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0039', 'Север', 'O3', 108.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0040', 'Peñas', 'O0', 115.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0041', 'Север', 'O1', 122.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0042', 'Peñas', 'O2', 129.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0043', 'Север', 'O3', 136.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0044', 'Peñas', 'O0', 143.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0045', 'Север', 'O1', 150.55, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0046', 'Peñas', 'O2', 104.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0047', 'Север', 'O3', 111.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0048', 'Peñas', 'O0', 118.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0049', 'Север', 'O1', 125.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0050', 'Peñas', 'O2', 132.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0051', 'Север', 'O3', 139.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0052', 'Peñas', 'O0', 146.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0053', 'Север', 'O1', 100.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0054', 'Peñas', 'O2', 107.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0055', 'Север', 'O3', 114.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0056', 'Peñas', 'O0', 121.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0057', 'Север', 'O1', 128.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0058', 'Peñas', 'O2', 135.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0059', 'Север', 'O3', 142.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0060', 'Peñas', 'O0', 149.05, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0061', 'Север', 'O1', 103.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0062', 'Peñas', 'O2', 110.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0063', 'Север', 'O3', 117.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0064', 'Peñas', 'O0', 124.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0065', 'Север', 'O1', 131.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0066', 'Peñas', 'O2', 138.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0067', 'Север', 'O3', 145.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0068', 'Peñas', 'O0', 152.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0069', 'Север', 'O1', 106.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0070', 'Peñas', 'O2', 113.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0071', 'Север', 'O3', 120.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0072', 'Peñas', 'O0', 127.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0073', 'Север', 'O1', 134.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0074', 'Peñas', 'O2', 141.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0075', 'Север', 'O3', 148.55, 20, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0076', 'Peñas', 'O0', 102.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0077', 'Север', 'O1', 109.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0078', 'Peñas', 'O2', 116.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0079', 'Север', 'O3', 123.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0080', 'Peñas', 'O0', 130.05, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0081', 'Север', 'O1', 137.15, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0082', 'Peñas', 'O2', 144.25, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0083', 'Север', 'O3', 151.35, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0084', 'Peñas', 'O0', 105.45, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0085', 'Север', 'O1', 112.55, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0086', 'Peñas', 'O2', 119.65, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0087', 'Север', 'O3', 126.75, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0088', 'Peñas', 'O0', 133.85, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '0089', 'Север', 'O1', 140.95, 0, false),
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', 'Z1', 'Peñas', 'O0', 0, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0000', 'Peñas', 'O0', 100.05, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0001', 'Север', 'O1', 107.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0002', 'Peñas', 'O2', 114.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0003', 'Север', 'O3', 121.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0004', 'Peñas', 'O0', 128.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0005', 'Север', 'O1', 135.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0006', 'Peñas', 'O2', 142.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0007', 'Север', 'O3', 149.75, 0, true),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0008', 'Peñas', 'O0', 103.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0009', 'Север', 'O1', 110.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0010', 'Peñas', 'O2', 117.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0011', 'Север', 'O3', 124.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0012', 'Peñas', 'O0', 131.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0013', 'Север', 'O1', 138.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0014', 'Peñas', 'O2', 145.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0015', 'Север', 'O3', 152.55, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0016', 'Peñas', 'O0', 106.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0017', 'Север', 'O1', 113.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0018', 'Peñas', 'O2', 120.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0019', 'Север', 'O3', 127.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0020', 'Peñas', 'O0', 134.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0021', 'Север', 'O1', 141.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0022', 'Peñas', 'O2', 148.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0023', 'Север', 'O3', 102.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0024', 'Peñas', 'O0', 109.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0025', 'Север', 'O1', 116.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0026', 'Peñas', 'O2', 123.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0027', 'Север', 'O3', 130.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0028', 'Peñas', 'O0', 137.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0029', 'Север', 'O1', 144.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0030', 'Peñas', 'O2', 151.05, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0031', 'Север', 'O3', 105.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0032', 'Peñas', 'O0', 112.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0033', 'Север', 'O1', 119.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0034', 'Peñas', 'O2', 126.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0035', 'Север', 'O3', 133.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0036', 'Peñas', 'O0', 140.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0037', 'Север', 'O1', 147.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0038', 'Peñas', 'O2', 101.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0039', 'Север', 'O3', 108.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0040', 'Peñas', 'O0', 115.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0041', 'Север', 'O1', 122.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0042', 'Peñas', 'O2', 129.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0043', 'Север', 'O3', 136.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0044', 'Peñas', 'O0', 143.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0045', 'Север', 'O1', 150.55, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0046', 'Peñas', 'O2', 104.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0047', 'Север', 'O3', 111.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0048', 'Peñas', 'O0', 118.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0049', 'Север', 'O1', 125.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0050', 'Peñas', 'O2', 132.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0051', 'Север', 'O3', 139.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0052', 'Peñas', 'O0', 146.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0053', 'Север', 'O1', 100.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0054', 'Peñas', 'O2', 107.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0055', 'Север', 'O3', 114.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0056', 'Peñas', 'O0', 121.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0057', 'Север', 'O1', 128.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0058', 'Peñas', 'O2', 135.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0059', 'Север', 'O3', 142.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0060', 'Peñas', 'O0', 149.05, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0061', 'Север', 'O1', 103.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0062', 'Peñas', 'O2', 110.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0063', 'Север', 'O3', 117.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0064', 'Peñas', 'O0', 124.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0065', 'Север', 'O1', 131.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0066', 'Peñas', 'O2', 138.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0067', 'Север', 'O3', 145.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0068', 'Peñas', 'O0', 152.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0069', 'Север', 'O1', 106.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0070', 'Peñas', 'O2', 113.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0071', 'Север', 'O3', 120.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0072', 'Peñas', 'O0', 127.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0073', 'Север', 'O1', 134.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0074', 'Peñas', 'O2', 141.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0075', 'Север', 'O3', 148.55, 20, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0076', 'Peñas', 'O0', 102.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0077', 'Север', 'O1', 109.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0078', 'Peñas', 'O2', 116.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0079', 'Север', 'O3', 123.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0080', 'Peñas', 'O0', 130.05, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0081', 'Север', 'O1', 137.15, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0082', 'Peñas', 'O2', 144.25, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0083', 'Север', 'O3', 151.35, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0084', 'Peñas', 'O0', 105.45, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0085', 'Север', 'O1', 112.55, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0086', 'Peñas', 'O2', 119.65, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0087', 'Север', 'O3', 126.75, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0088', 'Peñas', 'O0', 133.85, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '0089', 'Север', 'O1', 140.95, 0, false),
	('01a297c7-bcde-7686-96ee-c66a614e9902', 'Z1', 'Peñas', 'O0', 0, 0, false);
INSERT INTO audit.members VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '01a297c7-896e-79a0-b5d6-85694d3e76ef', 'lead', NULL),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '01a297c7-a68f-7b71-a27d-791eb1ed16cd', 'auditor', '{Peñas}'),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', '01a297c7-896e-79a0-b5d6-85694d3e76ef', 'lead', NULL),
	('01a297c7-bdc0-7b09-aaa1-d981b8055aed', '01a297c7-896e-79a0-b5d6-85694d3e76ef', 'lead', NULL);
INSERT INTO audit.mt_events VALUES
	(1, '5612ef65-cc4a-4677-8c9c-49959bc71f64', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 1, '{"at": "2026-12-21T08:46:11.7401405+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "First name", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 08:46:11.792329+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(2, '89ab4629-16de-41f4-8d40-ab05f71b1b30', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 2, '{"at": "2026-12-21T08:46:12.6811381+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297c7-a258-77ce-b8d6-5bfff358b9aa", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 08:46:12.681891+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(3, 'f458c4b7-2fee-4710-aa74-c3b4eba6fa0d', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 3, '{"at": "2026-12-21T08:46:12.9179251+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Closed", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'settings_changed', '2026-12-21 08:46:12.918366+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SettingsChanged, AuditWorkflow.Contracts', false),
	(4, '8f6a56a4-d410-444d-ab98-e95e88d642bf', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 4, '{"at": "2026-12-21T08:46:13.5100615+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297c7-a5f8-7771-bad2-5510e6eb006a", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 08:46:13.510534+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(5, '147d2e76-839a-4e0b-883f-b63ab40acf36', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 5, '{"at": "2026-12-21T08:46:14.9279755+00:00", "by": "admin", "seed": "38b2154423d3afb8b0a0a6161c31b3d0", "seedOrigin": "server"}', NULL, 'audit_started', '2026-12-21 08:46:14.928295+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditStarted, AuditWorkflow.Contracts', false),
	(6, '2e5b76e7-6e84-4d00-af0d-37766263b563', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 6, '{"at": "2026-12-21T08:46:16.1746091+00:00", "by": "admin", "hash": "a43072c8065f403adc5305077a24406ced1561623d063487c94abb09495b87d1", "note": "Not on the shelf", "loanId": "0068", "dueDate": null, "version": 1, "paidDate": null, "daysOverdue": null, "submissionEnd": 2}', NULL, 'file_audited', '2026-12-21 08:46:16.213852+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(7, '87cf4301-7d69-4088-8e2f-1f64d4d784f9', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 7, '{"at": "2026-12-21T08:46:16.1746091+00:00", "by": "admin", "hash": "d1a5404772e2d00eac925b6dda7d6042940de0b18399a9aeec1fe67058de102c", "note": null, "loanId": "0007", "dueDate": "2026-11-01", "version": 2, "paidDate": "2026-12-02", "daysOverdue": 29, "submissionEnd": 2}', NULL, 'file_audited', '2026-12-21 08:46:16.213852+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(8, 'e0bbd8a8-ce2e-4a24-85c7-457afb6cb7a4', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 8, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "007d81c45e9129173bd50a3fb513b4ee0b0fa51c79f9ef181118ed20f99eefc3", "note": null, "loanId": "0015", "dueDate": null, "version": 3, "paidDate": null, "daysOverdue": 20, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(9, '8ee193d0-3eaa-440c-9c3d-a5efbf67478a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 9, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "459ca0d46ac6d02ea968d1e618a40b63c9b343a0a559535f1754096b3470f77e", "note": null, "loanId": "0076", "dueDate": null, "version": 4, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(10, '7e126088-b4ed-468a-a2d5-710194e6400a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 10, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "95b1e9dda5a6800742eb99a0bb0da3b5e073e4d022607af4f9f77aa0c36e8420", "note": null, "loanId": "0045", "dueDate": null, "version": 5, "paidDate": null, "daysOverdue": 20, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(11, '444d7c0e-fbb7-4899-b4bd-dcdb1089175c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 11, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "6a4febd60720047e50450449adf2880cbe422a0651355a72f025cc31e45e408c", "note": null, "loanId": "0052", "dueDate": null, "version": 6, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(12, '0979b61f-380b-423a-b951-7b8a78f87305', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 12, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "0301d7a188da58f08fe34d583dd80df01b4c939db31116c212e5b5e648cce3a0", "note": null, "loanId": "0033", "dueDate": null, "version": 7, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(13, 'ab02023f-2c81-4bf9-a0a2-7343f9ff02d3', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 13, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "f1831dd1e754b7ad2f9d341ffd9150154d4e4fb11411f721b14a457c5912a9c7", "note": null, "loanId": "0044", "dueDate": null, "version": 8, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(14, '1df63243-4a61-47a2-bbdd-9feaa26d6346', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 14, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "3c5293c9f9eaa8a4d733792cf8c987f3eb8ac32fefb106076b8151728ca65896", "note": null, "loanId": "0031", "dueDate": null, "version": 9, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(15, 'a6e64ee3-88c6-432b-b03c-9ddbe80ed950', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 15, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "c8c950183f6e601797c5aec0597409dc00b634621e3303232500d1bf18e8e43c", "note": null, "loanId": "0002", "dueDate": null, "version": 10, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(16, '1aa36a48-b225-4f8c-b017-7a4bfcb8e0f0', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 16, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "df2ddd8b3abe9d355b4d882f4ddc70f32fa7b3c847ca96252bf8dff492c11e34", "note": null, "loanId": "0063", "dueDate": null, "version": 11, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(17, '0e95bf92-4a84-401d-8d7b-eccc9df913eb', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 17, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "614c6a973a5e6d5c590254e6c42bd5857e76091cfb3a4b5063ae05dbdd1513d4", "note": null, "loanId": "0048", "dueDate": null, "version": 12, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(18, '01895d51-df0b-4abf-834a-12a3acde11c5', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 18, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "d53a221d5c5b8af1251ad1920245f3543430ee8c0545762b32b4157ffa879b28", "note": null, "loanId": "0023", "dueDate": null, "version": 13, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(19, 'f3a023e6-ba7a-4df9-a3d5-94e7f314371a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 19, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "3f66a8961b1edc431fa600ecbdf02496c93788590ec44765e26c697c63427784", "note": null, "loanId": "0054", "dueDate": null, "version": 14, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(20, 'ba7f4ac6-9635-4b02-8588-095952399877', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 20, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "a0b5851e316085070276e5bea3dded6c33970a6c92326e7eb0b0dc0ac54c2d49", "note": null, "loanId": "0025", "dueDate": null, "version": 15, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(21, '6ab220df-b256-4426-a4d6-fac2d0d3de31', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 21, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "7257177098cd67aaa34c19e06a3d835022c943d9a17385dddfb8deb06750e2c6", "note": null, "loanId": "0024", "dueDate": null, "version": 16, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(22, 'cf3ae39a-9cd5-4605-9d39-f9549f86573a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 22, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "309333272ce104df0e60b42dd8f3330ed76101b2eb08dafb18b50955d59dda04", "note": null, "loanId": "0035", "dueDate": null, "version": 17, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(23, '71a147ba-9a7d-40b6-9e10-544492d92c3c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 23, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "1bc7ad404ec21f93d3458d870db3c7996e6bd0fbdcefbeb627cd7316248f87ff", "note": null, "loanId": "0078", "dueDate": null, "version": 18, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(24, 'f8eb6505-e1fa-492a-99aa-a61de7a195f1', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 24, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "88e81f97204f703323bd0a24b9ac9a3c5b01fd86cadbccefbcf0bf9b1ac380d7", "note": null, "loanId": "0065", "dueDate": null, "version": 19, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(25, 'f68f83de-49e9-49b8-ab64-4f811a6d421f', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 25, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "62af7c16cbe0a7c9a346bf77a173f125d1b4288028d2c95892d621324243d171", "note": null, "loanId": "0036", "dueDate": null, "version": 20, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(26, '9ea00f9a-9709-445e-a4eb-f8b4dd5e5a0a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 26, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "e19fddeb7dac3d58c42ebde99be7355a159ae129f4ec2a2e5fb4d39ff8a760d1", "note": null, "loanId": "0029", "dueDate": null, "version": 21, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(27, 'f4a42f6f-3a0d-4f16-9dd7-13fe5a4f931a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 27, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "86263ea80f34a4a8115871f7165a30f8e4c1736bbaa758398942dd90cac4b935", "note": null, "loanId": "0006", "dueDate": null, "version": 22, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(28, 'df9a5593-9768-43c8-b02b-0510557bd701', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 28, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "8d5eab4126c32251df9cee893ea6fab657261a00f1570bdf391b078ca22e3f99", "note": null, "loanId": "0075", "dueDate": null, "version": 23, "paidDate": null, "daysOverdue": 20, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(29, '985ef769-6e8f-4580-9f96-1380033bb0a4', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 29, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "9dd66c251a8813daeb56bb9fc59171f54665ae3ac5b20a0dbdfef4cc60d349bb", "note": null, "loanId": "0030", "dueDate": null, "version": 24, "paidDate": null, "daysOverdue": 20, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(30, '4e091f4f-800c-4cca-ba62-2633645a7432', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 30, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "b8da49122a1f60554dab756fba4c5930f67d515e2ae611b622f100ff859761ac", "note": null, "loanId": "0061", "dueDate": null, "version": 25, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(31, '806d46c9-dc53-442d-9813-03790d05b84c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 31, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "358be3edd96f7a9eb69ddb47c412ae6a70e085c066a42a529e57c48ac89066d7", "note": null, "loanId": "0056", "dueDate": null, "version": 26, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(32, 'bab14a57-1f1b-46c3-99f1-45cb7ab7db80', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 32, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "55f0cc18234c8fe572b00d24392880d85ba94ded91d3208992e6f21e7bb02963", "note": null, "loanId": "0059", "dueDate": null, "version": 27, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(33, '3a4531cc-a69e-43e0-934c-7adde0abe550', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 33, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "4ef865eb3108a4f7ac3f58920a7ad766841b34e38ce2e82d781ad03c07695b5d", "note": null, "loanId": "0082", "dueDate": null, "version": 28, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(34, 'ca1f0546-296f-4aee-8172-fd81fa037843', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 34, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "1eceafefa95a9d7ede109521c64c6762493ae4b8a305b20136c0f6a2f872f4c2", "note": null, "loanId": "0005", "dueDate": null, "version": 29, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(35, 'abb050e6-1233-4d5b-9bb6-ab2e3e944d33', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 35, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "4454f957bfaaa992299657825185dff765d41a806d9c0c003f133921e2b695df", "note": null, "loanId": "0040", "dueDate": null, "version": 30, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(36, '0eff4434-1e9d-42d9-812d-4bb6f3a41535', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 36, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "880aeda6020532ef45b882a204b754cf5b50f2c7ceae2dc722e37c5bb1f81749", "note": null, "loanId": "0043", "dueDate": null, "version": 31, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(37, '0925c0cc-248b-49fa-8df4-0379fec9bcec', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 37, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "3f14887653e3422a8d05d3abf649883bee5e0c6f054acca2ccc650303e786df4", "note": null, "loanId": "0050", "dueDate": null, "version": 32, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(38, 'f1fc6693-eb27-415f-aaaf-4359f8d6c46c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 38, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "25eb9a3cd8af617fe45747ff5d14d0cf17188a56a6609ac3510bc5c83e0b5580", "note": null, "loanId": "0011", "dueDate": null, "version": 33, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(39, '93f969af-d9d5-4cd2-bdd0-ed7e7e64f6f2', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 39, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "677de2a0ff2753fef9c7f062e526a1e0c8678672ee53c793e78121ba44d22ebe", "note": null, "loanId": "0074", "dueDate": null, "version": 34, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(40, 'ca869c76-541b-4d37-8b73-d0a94918d696', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 40, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "57206646648805a7463004977ca0b67e5994c6643495faf7cf8c77cbfdc11ffe", "note": null, "loanId": "0047", "dueDate": null, "version": 35, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(41, '5bab91a2-d251-4cc4-b996-6ea2c09ca2a4', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 41, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "b1b5b3fe2c64d47e91884f0c0276e35c215152f86a39e7752e27118cdfaffb77", "note": null, "loanId": "0016", "dueDate": null, "version": 36, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(42, '9bc0e806-e37f-4267-9c60-ab39fb6f1924', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 42, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "be7c047b2c30d6131359333bad1baf8eda31dfa46fa0b01458d9dc4bd42156c4", "note": null, "loanId": "0083", "dueDate": null, "version": 37, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(43, '8fd2e447-81b9-44d0-a535-dd9a0923cfbf', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 43, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "64c12d3840e1ed61534d502526a14bad1735cc2f25a32696799bde71ad75dad6", "note": null, "loanId": "0034", "dueDate": null, "version": 38, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(44, 'e09fc573-2f11-4f15-9024-8114ea3c278c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 44, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "80d2beee02bf53709c76505c08fc4b62ca058f281cf6fb613cd894ffbfb58253", "note": null, "loanId": "0041", "dueDate": null, "version": 39, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(45, 'bc3f304e-bc22-403f-9adc-5a9da6c96eb3', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 45, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "c152e78eecc3695be25f10c74bb860368fa7b97030579f670adb36c37b1d66e8", "note": null, "loanId": "0004", "dueDate": null, "version": 40, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(46, '4c5a1b59-ec61-4241-b0ff-e6370d4d9e73', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 46, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "064102a549d8262275d8881211f4a90929886991408eb7de6123ca1cbdc30b0d", "note": null, "loanId": "0069", "dueDate": null, "version": 41, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(47, '17475e59-49bf-412a-bd72-a9feae33d978', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 47, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "2636eed585b8dbd9661dda56231c421ebb1e686f3768524d8f17565115ad093e", "note": null, "loanId": "0088", "dueDate": null, "version": 42, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(48, '5e6a884b-509a-4e68-b8e0-80b1abaef807', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 48, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "f8b561dd091d530ff18dc3ea356d087bd9e234b2a47aef34e2d199e5d6256435", "note": null, "loanId": "0089", "dueDate": null, "version": 43, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(49, 'f23d0147-7c91-4b29-8acb-8c9110cd1706', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 49, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "8e3035b2460ee440c7b53f947324a8a74ec29525a10f5f5c176d8aebe945ca00", "note": null, "loanId": "0022", "dueDate": null, "version": 44, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(50, '86dce39c-896a-4262-ac4e-3e3a52596f2f', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 50, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "7f8163a2f46de1d65471c6ff829c5c5e1549da9bf06d2dee0f4d720d25cac185", "note": null, "loanId": "0039", "dueDate": null, "version": 45, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(51, '2bdac0c5-4084-4303-95a1-b37834b756ca', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 51, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "25e23a65459cc7681315a4be32a5e32cb7fafc8038f3aaedd79989041fd7184a", "note": null, "loanId": "0018", "dueDate": null, "version": 46, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(52, '7fc1c0ce-1bd2-4f44-b481-3d28cad845b1', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 52, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "8fb54bc9c5ac3ee05d7e0fdddc681149b21fd6bf75123a017f0d2f08c508886e", "note": null, "loanId": "0019", "dueDate": null, "version": 47, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(53, 'e5d76fc6-2da3-4f63-b586-e1abb0b3a07b', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 53, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "0c0d9c3facb5a3f38ef604abf25574e6739173f11b785a34dd4218dc00de0a65", "note": null, "loanId": "0028", "dueDate": null, "version": 48, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(54, 'ea7f702e-5d89-4aea-a5d8-ed21a50b9534', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 54, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "3ed7c3dfd2a56268f0d5fbaa1c929e88c587d235156c1259fa0575e08695e31d", "note": null, "loanId": "0017", "dueDate": null, "version": 49, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(55, '232f161f-8dbf-41d7-8f83-31c2ecbd9468', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 55, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "4098b1443471e2e9fae48fe9186128356b9f833a168a39204327164cf11de82a", "note": null, "loanId": "0060", "dueDate": null, "version": 50, "paidDate": null, "daysOverdue": 20, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(56, 'e1893475-c1be-411a-8335-53246b167579', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 56, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "d0c1ac1a85b4af9d1a3d56de12385e859b0115db086106a9b944ab0a14145e82", "note": null, "loanId": "0003", "dueDate": null, "version": 51, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(57, '259e5035-3451-480b-80d9-12b6b1e2b3fb', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 57, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "0193dc8da17386e0c8ef46531e4f4e5d3ec3e14397000b965587c1f2e0dca524", "note": null, "loanId": "0072", "dueDate": null, "version": 52, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(58, 'cf6ba345-b5eb-4012-834c-913c41a88da2', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 58, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "234f12906501eec4c4dad93b6d2089036e804a07e4d7bc25b3292950355204e5", "note": null, "loanId": "0055", "dueDate": null, "version": 53, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(59, '31d30cd4-7f81-4fa5-ab5c-6fca8dd9149b', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 59, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "ac673ea95a880b59805c87e883d404100b132f6ea27e8ec0ad3de847f0f2974a", "note": null, "loanId": "0014", "dueDate": null, "version": 54, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(60, '0e0da8ce-40b7-4c0a-9d7a-001b2f42fbc4', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 60, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "ba2142a94fe2e0bb7b571b05ad2e1b624c7464a7fc5ef409c42c5f5dd1f46d7f", "note": null, "loanId": "0051", "dueDate": null, "version": 55, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(61, 'eb9f5d00-3722-4d16-b5dd-c90d4cbb174a', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 61, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "f06b627c2567e72945155a8a435bfef4b66d646ab0be902e0ae64ea54012496c", "note": null, "loanId": "0046", "dueDate": null, "version": 56, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(62, '13550848-4fa2-4578-bd07-133928e2db7c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 62, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "44562159d94777e542679c03d2100186909e0b9bfbd46f5724845e577b1619b4", "note": null, "loanId": "0057", "dueDate": null, "version": 57, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(63, '6a1da210-263c-4424-8e20-7c420fcaa8d4', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 63, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "6530fae96e8f6a60effa70fe506aa1a03cb570346f6001ab24e183e0c30c02c3", "note": null, "loanId": "0086", "dueDate": null, "version": 58, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(64, '7aa51c88-601b-49be-8a66-0b7d0a0e691d', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 64, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "d7bdd3d1bc980e26d5dc2cba190b9c9bbf27a508b9593d3047865fb0ec43377b", "note": null, "loanId": "0021", "dueDate": null, "version": 59, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(65, 'd44e62ed-2848-4aae-82ed-c5644b43811c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 65, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "8172874af11174c19306d056f87a13f9c83535576048292e1beb27d05016e3b0", "note": null, "loanId": "0064", "dueDate": null, "version": 60, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(66, '1931fe4c-86d3-4bb5-b5a8-1f20fc976bc5', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 66, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "edcd55dd50c96bee1d44f3a6c4a61a1a5b3b17277b96f6ae61f482d88b9d53b3", "note": null, "loanId": "0079", "dueDate": null, "version": 61, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(67, '0a611aa9-edc8-4af6-8303-1854701cb5d3', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 67, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "30b7acd069e0af43a7573f2e2b9deabdeb349c98ec649aeb5b1ee5a20aac3af9", "note": null, "loanId": "0026", "dueDate": null, "version": 62, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(68, '87865a25-b915-4cb4-8083-6b0c663e467c', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 68, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "dd954a13bfe9e612e5d46cd5bd454b5c50c9bb8b175a02d006496418843176a7", "note": null, "loanId": "0077", "dueDate": null, "version": 63, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(69, '11a67d26-84e1-4ee2-be0a-e6609999688e', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 69, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "9e644e2ad70061bde5fd5db191a3e796e7e4c75e94ad12011337e8ab11bd7108", "note": null, "loanId": "0038", "dueDate": null, "version": 64, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(70, 'e9f654d1-dd64-4161-9c39-60c24049bb18', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 70, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "ed0336f46142e21d0f04e52fe2968ace8b281287a8f9252ec947a228b4a0486c", "note": null, "loanId": "0042", "dueDate": null, "version": 65, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(71, '8130baee-cc53-4016-981d-110553ce46d5', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 71, '{"at": "2026-12-21T08:46:16.4445698+00:00", "by": "admin", "hash": "f40d95e9309da4393dae7e1484d64e2dabef3c9cc43fe4993267ccde3b60e664", "note": null, "loanId": "0067", "dueDate": null, "version": 66, "paidDate": null, "daysOverdue": 0, "submissionEnd": 66}', NULL, 'file_audited', '2026-12-21 08:46:16.446816+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(75, '202b974d-00d1-442c-b72c-279a42756f75', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 72, '{"at": "2026-12-21T08:46:16.6613227+00:00", "by": "admin", "hash": "2848ddebadd1272c031332a8106452c47be0909786b77edc0f4edb5a59258a0a", "note": null, "loanId": "0063", "reason": "Misread the card", "dueDate": null, "version": 67, "paidDate": null, "daysOverdue": 40, "submissionEnd": 67}', NULL, 'finding_corrected', '2026-12-21 08:46:16.661972+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FindingCorrected, AuditWorkflow.Contracts', false),
	(72, 'e7e4e9f2-8aa6-43d2-8097-ad95f16239a2', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 1, '{"at": "2026-12-21T08:46:16.5558323+00:00", "id": "01a297c7-b1eb-77ff-8400-1e5fb5566aa3", "par": 0.105236449538475, "type": "sampling.stop", "level": "branch", "lower": 0.105236449538475, "upper": 0.14976806710085055, "branch": "Север", "reason": "precision", "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 66, "recorded": 33, "sequence": 1, "chainHead": "f40d95e9309da4393dae7e1484d64e2dabef3c9cc43fe4993267ccde3b60e664"}', NULL, 'sampling_stopped', '2026-12-21 08:46:16.560568+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(73, '3bd486a0-0167-469a-9573-91e631735ea0', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 2, '{"at": "2026-12-21T08:46:16.5558323+00:00", "id": "01a297c7-b1eb-74b1-bb5b-91cb527deda7", "par": 0.09769886489112671, "type": "sampling.stop", "level": "branch", "lower": 0.08002296718342829, "upper": 0.14070659506981645, "branch": "Peñas", "reason": "precision", "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 66, "recorded": 33, "sequence": 2, "chainHead": "f40d95e9309da4393dae7e1484d64e2dabef3c9cc43fe4993267ccde3b60e664"}', NULL, 'sampling_stopped', '2026-12-21 08:46:16.560568+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(74, '9ae6f385-da3e-456d-a0f9-958e23ec9c6e', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 3, '{"at": "2026-12-21T08:46:16.5558323+00:00", "id": "01a297c7-b1eb-7614-9808-a0b428556fc8", "par": 0.10148571428571429, "type": "sampling.stop", "level": "portfolio", "lower": 0.09269010989010988, "upper": 0.12385820320567789, "branch": null, "reason": "all-strata", "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 66, "recorded": 66, "sequence": 3, "chainHead": "f40d95e9309da4393dae7e1484d64e2dabef3c9cc43fe4993267ccde3b60e664"}', NULL, 'sampling_stopped', '2026-12-21 08:46:16.560568+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(76, 'dc54ca2e-2a7f-4a0f-b798-846dfb597e33', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 4, '{"at": "2026-12-21T08:46:16.7445222+00:00", "id": "01a297c7-b2a8-7e48-988d-35d18040e7ec", "par": 0.13508429315824255, "type": "sampling.resume", "level": "branch", "lower": 0.1257710311037228, "upper": 0.18989436128810083, "branch": "Север", "reason": null, "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 67, "recorded": 33, "sequence": 4, "chainHead": "2848ddebadd1272c031332a8106452c47be0909786b77edc0f4edb5a59258a0a"}', NULL, 'sampling_resumed', '2026-12-21 08:46:16.748516+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingResumed, AuditWorkflow.Contracts', false),
	(77, '9bd6bdb0-cd95-4d81-bea3-c3d274a4e1f2', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 5, '{"at": "2026-12-21T08:46:16.7445222+00:00", "id": "01a297c7-b2a8-7497-bdcc-372d1ef58744", "par": 0.11648113972097289, "type": "sampling.resume", "level": "portfolio", "lower": 0.1030065934065934, "upper": 0.14411064351815786, "branch": null, "reason": null, "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 67, "recorded": 66, "sequence": 5, "chainHead": "2848ddebadd1272c031332a8106452c47be0909786b77edc0f4edb5a59258a0a"}', NULL, 'sampling_resumed', '2026-12-21 08:46:16.748516+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingResumed, AuditWorkflow.Contracts', false),
	(85, '0add59fc-de79-4825-a4e0-fe44477a80ec', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 2, '{"at": "2026-12-21T08:46:19.3607832+00:00", "by": "admin", "loans": 90, "sha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5", "tapeId": "01a297c7-bcde-7686-96ee-c66a614e9902", "balance": 11375.00, "setAside": 1, "loansSha256": "a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5"}', NULL, 'tape_loaded', '2026-12-21 08:46:19.36106+00', '*DEFAULT*', 'AuditWorkflow.Contracts.TapeLoaded, AuditWorkflow.Contracts', false),
	(87, '195adf63-dc18-4a9e-85b8-f2d165f499b6', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 4, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "d94faf013522e2d08bda135216f73c3ef4d2a2b976c7f46ed7f0bafaaefea31c", "note": null, "loanId": "0068", "dueDate": null, "version": 1, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(88, 'a3852bce-552e-40bc-a0ea-f51158b0ff1f', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 5, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "65494b9cad9d4be5ec917e3d17c19d59e218b41930e1c406e6a8a2ddf375476f", "note": null, "loanId": "0007", "dueDate": null, "version": 2, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(89, '46b00498-f080-46eb-89a8-ae1ddc0982f3', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 6, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "280d123692a08cee32b61a463890d322cffd70e8f0da6fa9b6d92d6233274e02", "note": null, "loanId": "0015", "dueDate": null, "version": 3, "paidDate": null, "daysOverdue": 20, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(90, 'cbea6b9b-f9d8-4809-ba52-96488735df7d', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 7, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "6de1cf8aae1c46d6a6beb7524e085e4bbef78e42707e0820aeff907da5fac2ec", "note": null, "loanId": "0013", "dueDate": null, "version": 4, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(91, 'bd5e91f1-5354-4910-abe6-1bd0c788ffcb', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 8, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "3f764b6d88eadaa81a1fd7d0f1494d65d8d1c33c518c2482795cd40600ac8f8f", "note": null, "loanId": "0060", "dueDate": null, "version": 5, "paidDate": null, "daysOverdue": 20, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(92, '7908b7cc-659c-4e57-b9ab-970f1502c977', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 9, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "f96054c2d57422dc55a2f6df15efa85ec9f074563eb95f950bb296e2cd1fa492", "note": null, "loanId": "0082", "dueDate": null, "version": 6, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(93, '704b1584-3133-49be-9abc-f270094f175e', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 10, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "34b880f2e5828f2acc009a06b94fdab18ed6ee3b69396da610c6eee7eed73ff7", "note": null, "loanId": "0087", "dueDate": null, "version": 7, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(94, 'f67e9d15-379d-476b-8618-c417a7cc26d9', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 11, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "d9aed398285c814dac9391efcd0ef653bd3e711cc149e30a3679eb5609dda389", "note": null, "loanId": "0049", "dueDate": null, "version": 8, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(78, '60edc5ba-de30-4724-9d11-dc82aaa43ca5', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 73, '{"at": "2026-12-21T08:46:16.8462904+00:00", "by": "admin", "hash": "b66b3438205060ec758f22f53539d111373272d07facc8f21427a5bc8f504797", "note": null, "loanId": "0013", "dueDate": null, "version": 68, "paidDate": null, "daysOverdue": 0, "submissionEnd": 70}', NULL, 'file_audited', '2026-12-21 08:46:16.84662+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(79, '6604f36e-f9d3-42fd-84bc-128f0fb9eba0', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 74, '{"at": "2026-12-21T08:46:16.8462904+00:00", "by": "admin", "hash": "dfca7c17667b1d34eacdaf735e85af6f56a6c9db2bb13d2dd0e8e3f24c9d57ab", "note": null, "loanId": "0053", "dueDate": null, "version": 69, "paidDate": null, "daysOverdue": 0, "submissionEnd": 70}', NULL, 'file_audited', '2026-12-21 08:46:16.84662+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(80, '7db8c0b1-88b2-4cac-b31d-d3d3babecb8d', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 75, '{"at": "2026-12-21T08:46:16.8462904+00:00", "by": "admin", "hash": "2bde7387602691340c1d345c883c0d8f11ccc031061387bb449449c2dc542a4b", "note": null, "loanId": "0009", "dueDate": null, "version": 70, "paidDate": null, "daysOverdue": 0, "submissionEnd": 70}', NULL, 'file_audited', '2026-12-21 08:46:16.84662+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(83, '61e7383e-dad3-4513-b112-56a40ce90a7f', 'audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 76, '{"at": "2026-12-21T08:46:19.031769+00:00", "by": "admin", "hash": "9fc791537332240a81127b980158dfa39ccae4eec043f0db0fc6e4fec9cc8ead", "version": 70}', NULL, 'audit_closed', '2026-12-21 08:46:19.03802+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditClosed, AuditWorkflow.Contracts', false),
	(84, '263ddc46-6ea3-4f8e-9ed7-bc61664ba45a', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 1, '{"at": "2026-12-21T08:46:19.3056129+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Under way", "seed": "kept", "level": "officer", "margin": 0.045, "method": "schreiner", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 08:46:19.305865+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(86, 'bdadf85c-8957-4641-b275-a1bf358a04db', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 3, '{"at": "2026-12-21T08:46:19.3915468+00:00", "by": "admin", "seed": "kept", "seedOrigin": "settings"}', NULL, 'audit_started', '2026-12-21 08:46:19.391751+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditStarted, AuditWorkflow.Contracts', false),
	(99, 'ddd48915-b3b0-43d5-9eda-631f85853e6c', 'audit/01a297c7-bdc0-7b09-aaa1-d981b8055aed', 1, '{"at": "2026-12-21T08:46:19.5849479+00:00", "by": "admin", "settings": {"asOf": "2026-11-30", "name": "Draft", "seed": null, "level": "branch", "margin": 0.045, "method": "calibrated", "parDays": 0, "stopWhen": "either", "pullOrder": "proportional", "confidence": 0.9, "minimumSample": {"power": 0.8, "difference": 0.05, "correlation": 0.025, "significance": 0.05, "correlationIs": "mixing-weight"}, "largeLoanCount": 2, "largeLoanBalance": null, "rescheduledAtRisk": false}}', NULL, 'audit_opened', '2026-12-21 08:46:19.585247+00', '*DEFAULT*', 'AuditWorkflow.Contracts.AuditOpened, AuditWorkflow.Contracts', false),
	(81, '8271821b-aec1-4048-8fde-935a5d0b6a08', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 6, '{"at": "2026-12-21T08:46:16.9058558+00:00", "id": "01a297c7-b349-74c1-88f1-77d9aa72e09d", "par": 0.1322856214706213, "type": "sampling.stop", "level": "branch", "lower": 0.1257710311037228, "upper": 0.17670802814963427, "branch": "Север", "reason": "precision", "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 70, "recorded": 36, "sequence": 6, "chainHead": "2bde7387602691340c1d345c883c0d8f11ccc031061387bb449449c2dc542a4b"}', NULL, 'sampling_stopped', '2026-12-21 08:46:16.906799+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(82, 'f21fd806-a203-43fe-a860-b621f6022ba3', 'signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 7, '{"at": "2026-12-21T08:46:16.9058558+00:00", "id": "01a297c7-b349-79f4-9c45-9524e2d65677", "par": 0.11507509936696554, "type": "sampling.stop", "level": "portfolio", "lower": 0.1030065934065934, "upper": 0.14176433970677557, "branch": null, "reason": "all-strata", "auditId": "01a297c7-9f1c-72a9-b1b6-9dc2da468a91", "officer": null, "version": 70, "recorded": 69, "sequence": 7, "chainHead": "2bde7387602691340c1d345c883c0d8f11ccc031061387bb449449c2dc542a4b"}', NULL, 'sampling_stopped', '2026-12-21 08:46:16.906799+00', '*DEFAULT*', 'AuditWorkflow.Contracts.SamplingStopped, AuditWorkflow.Contracts', false),
	(95, '45e6d35f-4182-4722-8141-af4f08f2461d', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 12, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "74576828617b8b65402e18539c841b91c81cda1e074b5e9d7b493ae1c8a4779a", "note": null, "loanId": "0044", "dueDate": null, "version": 9, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(96, '73f110c2-d6d8-4f4b-bc6f-1cf3fd3f193e', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 13, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "6a00a4c6af0df6e596522c6c7e0999cb0220ed5df90615e9a8214b3386513b32", "note": null, "loanId": "0014", "dueDate": null, "version": 10, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(97, 'e3f23e4d-15c9-4f1c-a3b9-452926a9a6b9', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 14, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "dbd91bd73254658544d08c78169d2f1d41e5c21b26b716259c3b0768af9db980", "note": null, "loanId": "0083", "dueDate": null, "version": 11, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false),
	(98, 'c1c91dc6-ff19-40b4-884e-f8f6f9530ebe', 'audit/01a297c7-bca9-76b2-a172-6fade5ddad76', 15, '{"at": "2026-12-21T08:46:19.5054824+00:00", "by": "admin", "hash": "d36071fbf0b4c8d6cc055e70e278b5e0794b767344e6c2abe162b5ef017022e3", "note": null, "loanId": "0009", "dueDate": null, "version": 12, "paidDate": null, "daysOverdue": 0, "submissionEnd": 12}', NULL, 'file_audited', '2026-12-21 08:46:19.506099+00', '*DEFAULT*', 'AuditWorkflow.Contracts.FileAudited, AuditWorkflow.Contracts', false);
INSERT INTO audit.mt_streams VALUES
	('signals/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', NULL, 7, '2026-12-21 08:46:16.866032+00', '2026-12-21 08:46:16.551734+00', '*DEFAULT*', 0, false),
	('audit/01a297c7-9f1c-72a9-b1b6-9dc2da468a91', NULL, 76, '2026-12-21 08:46:19.029848+00', '2026-12-21 08:46:11.858544+00', '*DEFAULT*', 0, false),
	('audit/01a297c7-bca9-76b2-a172-6fade5ddad76', NULL, 15, '2026-12-21 08:46:19.504168+00', '2026-12-21 08:46:19.306392+00', '*DEFAULT*', 0, false),
	('audit/01a297c7-bdc0-7b09-aaa1-d981b8055aed', NULL, 1, '2026-12-21 08:46:19.585708+00', '2026-12-21 08:46:19.585708+00', '*DEFAULT*', 0, false);
INSERT INTO audit.positions VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'planner', 0),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'estimator', 70),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'signals', 7),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'stop-rule', 70),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'signal-relay', 7),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'notifier', 7),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'planner', 0),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'estimator', 12),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 'stop-rule', 12);
INSERT INTO audit.stopped_scopes VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Peñas', ''),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '', ''),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'Север', '');
INSERT INTO audit.strata VALUES
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 0, 'Peñas', NULL, '{68}', '{76,52,44,2,48,54,24,78,36,6,30,56,82,40,50,74,16,34,4,88,22,18,28,60,72,14,46,86,64,26,38,42,32,10,80,62,84,70,58,12,66,0,8,20}', 25, 1082),
	('01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 1, 'Север', NULL, '{7,15}', '{45,33,31,63,23,25,35,65,29,75,61,59,5,43,11,47,83,41,69,89,39,19,17,3,55,51,57,21,79,77,67,13,53,9,27,37,71,73,87,81,49,1,85}', 22, 787),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 0, 'Peñas', 'O0', '{68}', '{60,44,64,12,88,20,72,56,32,80,8,52,24,48,28,84,40,4,36,0,76,16}', 17, 1410),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 1, 'Peñas', 'O2', '{}', '{82,14,66,74,18,34,78,70,42,22,6,46,26,54,30,62,58,38,10,2,50,86}', 15, 766),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 2, 'Север', 'O1', '{}', '{13,49,9,37,61,57,53,81,89,77,1,33,21,69,41,25,29,5,17,73,65,45,85}', 15, 735),
	('01a297c7-bca9-76b2-a172-6fade5ddad76', 3, 'Север', 'O3', '{7,15}', '{87,83,75,35,27,3,51,39,23,19,47,79,63,31,11,71,67,43,55,59}', 14, 841);
INSERT INTO audit.subscriptions VALUES
	('01a297c7-ab16-7c57-a203-793f0d5933df', '01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'email', 'lead@example.org', NULL, '{portfolio}', NULL, -1, 'admin', '2026-12-21 08:46:14.861871+00', false),
	('01a297c7-bc6e-789b-b293-c14de8227dd0', '01a297c7-9f1c-72a9-b1b6-9dc2da468a91', 'webhook', 'http://127.0.0.1:9/signals', 'whsec_KviK5jglsGAesDyienVwBkSgkdgxHrrBFi2EV0hPQXc=', NULL, '{Север}', 7, 'admin', '2026-12-21 08:46:19.248364+00', false);
INSERT INTO audit.tapes VALUES
	('01a297c7-a5f8-7771-bad2-5510e6eb006a', '01a297c7-9f1c-72a9-b1b6-9dc2da468a91', '{"loans":90,"balance":11375.00,"misPar":0.07488351648351647,"branches":2,"officers":4,"setAside":[{"row":92,"loanId":"Z1","reason":"zero balance"}],"sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","headers":["loan_id","branch","officer","balance","days_overdue","rescheduled"],"columns":{"loan_id":"loan_id","branch":"branch","officer":"officer","balance":"balance","days_overdue":"days_overdue","rescheduled":"rescheduled"},"assumptions":["\u0027balance\u0027 is written with a decimal point, as \u0027100.05\u0027 in row 2 shows."],"warnings":[],"skippedRows":[],"hasDaysOverdue":true,"arrears":null}'),
	('01a297c7-bcde-7686-96ee-c66a614e9902', '01a297c7-bca9-76b2-a172-6fade5ddad76', '{"loans":90,"balance":11375.00,"misPar":0.07488351648351647,"branches":2,"officers":4,"setAside":[{"row":92,"loanId":"Z1","reason":"zero balance"}],"sha256":"a422240d8f0741c1833f14e4e5a65a6f9955caf90d64dc4c2e5c4ecd96e87bf5","headers":["loan_id","branch","officer","balance","days_overdue","rescheduled"],"columns":{"loan_id":"loan_id","branch":"branch","officer":"officer","balance":"balance","days_overdue":"days_overdue","rescheduled":"rescheduled"},"assumptions":["\u0027balance\u0027 is written with a decimal point, as \u0027100.05\u0027 in row 2 shows."],"warnings":[],"skippedRows":[],"hasDaysOverdue":true,"arrears":null}');
INSERT INTO audit.tokens VALUES
	('01a297c7-8979-71a5-883d-412a08467f30', '01a297c7-896e-79a0-b5d6-85694d3e76ef', '\x1a7674eb4ee78df7e1ac439a93c3fa8e3c945784d4dec9fd8e3011738b2f1d62', 'AUDIT_ADMIN_TOKEN', NULL, NULL, '2026-12-21 08:46:03.86097+00', NULL),
	('01a297c7-a69a-71f8-8dc6-56973e7f7774', '01a297c7-a68f-7b71-a27d-791eb1ed16cd', '\xd9e0167d2da532521fb285423b3b924271a1aab1366e80cfef2f08e85e03fbd9', 'issued by admin', NULL, NULL, '2026-12-21 08:46:13.654641+00', NULL);
INSERT INTO audit.users VALUES
	('01a297c7-896e-79a0-b5d6-85694d3e76ef', 'admin', true, NULL, false, '2026-12-21 08:46:03.86097+00'),
	('01a297c7-a68f-7b71-a27d-791eb1ed16cd', 'field-team', false, 'subject-1', false, '2026-12-21 08:46:13.654641+00');
SELECT pg_catalog.setval('audit.deliveries_ordinal_seq', 3, true);
SELECT pg_catalog.setval('audit.mt_events_sequence', 99, true);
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
CREATE UNIQUE INDEX subscriptions_audit_id_lower_idx ON audit.subscriptions USING btree (audit_id, lower(target));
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
