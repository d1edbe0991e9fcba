-- Format 2: what each record has been offered to harvesters as, drafts and embargoes, and what an undo needs to take back a harvest.

-- Like oai_id, these two are null until the record is first published, and stay on its tombstone.
ALTER TABLE records ADD COLUMN repository TEXT {binary};  -- the repository id in its OAI identifier
ALTER TABLE records ADD COLUMN formats TEXT;              -- " oai_dc -dac ": those it fits, and with a minus those it has left
-- "dac:subject dac:rights": the fields that keep its published version out of a format. Null if there are none.
ALTER TABLE records ADD COLUMN lacks TEXT;

-- "status" may now be DRAFT or WAITING too. The version's own status is then HELD.
ALTER TABLE records ADD COLUMN opens_on BIGINT;  -- days since 1970; null unless it is WAITING
CREATE INDEX records_by_opening ON records (opens_on, collection) WHERE opens_on IS NOT NULL;
ALTER TABLE changes ADD COLUMN waiting BIGINT NOT NULL DEFAULT 0;
ALTER TABLE changes ADD COLUMN drafts BIGINT NOT NULL DEFAULT 0;

-- "warned" is now 2 where the only findings are such lacks. "recipe" now holds for the published version too, and is
-- "shelved" on a record that was withdrawn because its collection left the settings.
DROP INDEX records_with_findings;
CREATE INDEX records_with_findings ON records (collection, latest) WHERE status = 'HELD' OR warned > 0;
CREATE INDEX records_by_recipe ON records (collection, recipe);
CREATE INDEX records_by_lacks ON records (collection, lacks) WHERE lacks IS NOT NULL;

-- The tombstone of each OAI identifier that a record has given up. The columns are as in "records". Its sequence is a
-- number that no version has.
CREATE TABLE former_identifiers (
    repository    TEXT {binary} NOT NULL,
    oai_id        TEXT {binary} NOT NULL,
    collection    TEXT {binary} NOT NULL,
    id            TEXT {binary} NOT NULL,
    sequence      BIGINT NOT NULL,
    public_change BIGINT NOT NULL,
    year          INTEGER,
    formats       TEXT NOT NULL,
    PRIMARY KEY (repository, oai_id)
);
CREATE INDEX former_by_collection ON former_identifiers (collection, sequence);
CREATE INDEX former_by_year ON former_identifiers (collection, year, sequence);

-- Each collection that has been offered to harvesters, so that its sets outlast its settings.
CREATE TABLE offered_collections (
    name    TEXT {binary} PRIMARY KEY,
    title   TEXT NOT NULL,
    catalog TEXT NOT NULL,  -- JSON: its classification paths
    formats TEXT NOT NULL   -- every format that one of its records has been in
);

-- How each change moved the bookmarks in "facts". Null is no bookmark.
CREATE TABLE bookmark_moves (
    change_number BIGINT NOT NULL,
    name          TEXT NOT NULL,
    moved_from    TEXT,
    moved_to      TEXT,
    PRIMARY KEY (change_number, name)
);

-- What readers have proposed, until staff accept or decline it. The last number given out is in "facts".
CREATE TABLE suggestions (
    number        BIGINT PRIMARY KEY,
    made_at       BIGINT NOT NULL,
    collection    TEXT {binary} NOT NULL,
    id            TEXT {binary} NOT NULL,
    record_digest TEXT NOT NULL,
    kind          TEXT NOT NULL,  -- NOTE, FIELD or PAGE
    part          TEXT NOT NULL,
    based_on      TEXT NOT NULL,
    proposed      TEXT NOT NULL,
    name          TEXT NOT NULL,
    contact       TEXT NOT NULL,
    reason        TEXT NOT NULL
);

-- Format 1 took the repository id and the formats from the settings. They are filled in when an archive next opens it.
INSERT INTO facts SELECT 'offers-unknown', '' WHERE EXISTS (SELECT 1 FROM records);
