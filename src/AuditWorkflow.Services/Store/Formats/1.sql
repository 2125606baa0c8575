-- Marten keeps the event log in this schema too: mt_streams and mt_events.

create table audit.format (
    version    integer primary key,
    applied_at timestamptz not null default now()
);

-- Recorded data ------------------------------------------------------------------------------------------------------

create table audit.tapes (
    id       uuid primary key,
    audit_id uuid not null,
    summary  json not null
);

create table audit.loans (
    tape_id      uuid    not null,
    loan_id      text    not null,
    branch       text    not null,
    officer      text    not null,
    balance      numeric not null,
    days_overdue integer not null,
    rescheduled  boolean not null
);
-- A tape's rows lie together, so a block-range index finds them, and adds next to nothing to the load.
create index on audit.loans using brin (tape_id) with (autosummarize = on);

-- external_id is the subject or the verified email address that OpenID Connect knows the user by.
create table audit.users (
    id            uuid primary key,
    name          text        not null,
    administrator boolean     not null,
    external_id   text,
    disabled      boolean     not null default false,
    created_at    timestamptz not null default now()
);
create unique index on audit.users (lower(name));
create unique index on audit.users (lower(external_id));

-- A browser's session is a token that expires, and that goes with the token it was opened with.
create table audit.tokens (
    id          uuid primary key,
    user_id     uuid        not null references audit.users,
    sha256      bytea       not null unique,
    label       text        not null,
    opened_with uuid references audit.tokens,
    expires_at  timestamptz,
    created_at  timestamptz not null default now(),
    revoked_at  timestamptz
);

-- The keys that protect an OpenID Connect sign-in while it is under way.
create table audit.sign_in_keys (xml text not null);

-- branches limits an auditor; null means all.
create table audit.members (
    audit_id uuid not null,
    user_id  uuid not null references audit.users,
    role     text not null,
    branches text[],
    primary key (audit_id, user_id)
);

-- levels and branches are null for all. Signals up to after_sequence came before the subscription.
create table audit.subscriptions (
    id             uuid primary key,
    audit_id       uuid        not null,
    channel        text        not null,
    target         text        not null,
    secret         text,
    levels         text[],
    branches       text[],
    after_sequence bigint      not null,
    created_by     text        not null,
    created_at     timestamptz not null default now(),
    disabled       boolean     not null default false
);
create unique index on audit.subscriptions (audit_id, (case channel when 'email' then lower(target) else target end));

-- A delivery carries the signals with these sequence numbers; a test carries none. It is on its way until leased_until.
create table audit.deliveries (
    id              uuid primary key,
    ordinal         bigint generated always as identity,
    subscription_id uuid        not null references audit.subscriptions on delete cascade,
    sequences       bigint[]    not null,
    state           text        not null default 'pending',
    attempts        integer     not null default 0,
    created_at      timestamptz not null default now(),
    next_at         timestamptz not null default now(),
    give_up_at      timestamptz not null,
    last_at         timestamptz,
    last_error      text,
    trace           text,
    leased_until    timestamptz
);
create unique index on audit.deliveries (subscription_id, (sequences[1]));
create index on audit.deliveries (subscription_id, ordinal) where state = 'pending';

-- How far each service has got with each audit.
create table audit.positions (
    audit_id uuid   not null,
    service  text   not null,
    version  bigint not null,
    primary key (service, audit_id)
) with (fillfactor = 50);

create table audit.parked (
    audit_id  uuid        not null,
    service   text        not null,
    error     text        not null,
    since     timestamptz not null default now(),
    primary key (audit_id, service)
);

-- Derived from the log -----------------------------------------------------------------------------------------------

-- version counts findings and corrections, and is null until the start. A rebuild renews generation.
create table audit.audits (
    id         uuid primary key,
    record     json not null,
    version    bigint,
    generation uuid not null default gen_random_uuid()
) with (fillfactor = 50);

create view audit.heads as
    select id, record, version, concat_ws(' ', generation, tableoid, extract(epoch from pg_postmaster_start_time())) as edition
    from audit.audits;

create view audit.progress as
    select audit_id, service, version from audit.positions
    union all select id, 'intake', version from audit.audits where version is not null
    union all select id, 'start', 0 from audit.audits where version is not null;

-- Loans are indexes into the tape's loans with a positive balance, in ordinal order of id.
create table audit.strata (
    audit_id       uuid      not null,
    ordinal        integer   not null,
    branch         text,
    officer        text,
    certain        integer[] not null,
    drawn          integer[] not null,
    planned_sample integer   not null,
    minimum_sample integer,
    primary key (audit_id, ordinal)
);

-- In a key, '' stands for no branch or no officer.
create table audit.estimates (
    audit_id uuid    not null,
    branch   text    not null,
    officer  text    not null,
    level    integer not null,
    version  bigint  not null,
    estimate json    not null,
    primary key (audit_id, branch, officer)
) with (fillfactor = 50);

-- One row for each finding or correction. The arrays hold the portfolio, then the loan's branch, then its officer.
create table audit.history (
    audit_id        uuid               not null,
    version         bigint             not null,
    at              timestamptz        not null,
    ends_submission boolean            not null,
    chain_head      text               not null,
    branch          text               not null,
    officer         text               not null,
    recorded        integer[]          not null,
    par             double precision[] not null,
    lower           double precision[] not null,
    upper           double precision[] not null,
    stop_reason     text[]             not null,
    primary key (audit_id, version)
);

create table audit.stopped_scopes (
    audit_id uuid not null,
    branch   text not null,
    officer  text not null,
    primary key (audit_id, branch, officer)
);
