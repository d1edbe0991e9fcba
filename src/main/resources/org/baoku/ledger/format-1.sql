-- Format 1 of the ledger, for SQLite and PostgreSQL. Flags are 0 or 1, and a version number of 0 means none.

-- The format, the ledger's identity, and where each harvest left off.
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE changes (
    number        BIGINT PRIMARY KEY,
    kind          TEXT NOT NULL,
    source        TEXT NOT NULL,
    author        TEXT NOT NULL,
    made_at       BIGINT,           -- seconds since 1970; null until just after the commit
    first_version BIGINT NOT NULL,
    last_version  BIGINT NOT NULL,
    added         BIGINT NOT NULL,
    updated       BIGINT NOT NULL,
    withdrawn     BIGINT NOT NULL,
    held          BIGINT NOT NULL,
    intake        TEXT              -- JSON: the settings that it saved, and those that they replaced
);
CREATE INDEX changes_by_time ON changes (made_at);

-- Only ever added to.
CREATE TABLE versions (
    number        BIGINT PRIMARY KEY,
    change_number BIGINT NOT NULL,
    collection    TEXT {binary} NOT NULL,
    id            TEXT {binary} NOT NULL,
    status        TEXT NOT NULL,
    edited        INTEGER NOT NULL,
    previous      BIGINT NOT NULL,  -- the record's version before this one
    published     BIGINT NOT NULL,  -- the version that the public saw after this one
    report        TEXT,             -- JSON: the findings, and the columns that were public
    graph         {blob},           -- LZ4 of JSON: the public triples, in order
    submission    {blob}            -- LZ4 of JSON: the rows and files as they were given
);

-- Where each record stands now.
CREATE TABLE records (
    collection    TEXT {binary} NOT NULL,
    id            TEXT {binary} NOT NULL,
    latest        BIGINT NOT NULL,
    status        TEXT NOT NULL,
    edited        INTEGER NOT NULL,
    warned        INTEGER NOT NULL,
    has_files     INTEGER NOT NULL,
    digest        TEXT NOT NULL,    -- of the latest submission
    recipe        TEXT NOT NULL,    -- of the settings and profile that it was lifted with
    published     BIGINT NOT NULL,
    -- The rest is null until the record is first published, and stays on its tombstone.
    sequence      BIGINT,           -- the version at which the public last saw a difference
    public_change BIGINT,           -- that version's change, whose time is the datestamp
    output        TEXT,             -- a digest of all that the public sees
    oai_id        TEXT {binary},
    year          INTEGER,
    month_day     TEXT,
    PRIMARY KEY (collection, id)
);
CREATE INDEX records_by_sequence ON records (sequence);
CREATE INDEX records_by_collection ON records (collection, sequence);
CREATE INDEX records_by_year ON records (collection, year, sequence);
CREATE INDEX records_by_day ON records (month_day);
CREATE INDEX records_by_oai_id ON records (oai_id);
CREATE INDEX records_with_findings ON records (collection, latest) WHERE status = 'HELD' OR warned = 1;

CREATE TABLE accounts (
    name          TEXT PRIMARY KEY,
    role          TEXT NOT NULL,
    password_hash TEXT NOT NULL
);
