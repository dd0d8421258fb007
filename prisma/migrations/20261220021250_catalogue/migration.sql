-- For the text search. A trusted extension: the owner of a database may create it.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateEnum
CREATE TYPE "Population" AS ENUM ('GENERAL', 'OCCUPATIONAL');

-- CreateEnum
CREATE TYPE "Reflection" AS ENUM ('NONE', 'GROUND', 'FULL');

-- CreateEnum
CREATE TYPE "PowerKind" AS ENUM ('CONDUCTED', 'EIRP', 'ERP', 'FIELD_STRENGTH');

-- CreateEnum
CREATE TYPE "PowerUnit" AS ENUM ('DBM', 'MW', 'W', 'DBUV_PER_M');

-- CreateEnum
CREATE TYPE "GroupRule" AS ENUM ('NEVER_TOGETHER', 'SIMULTANEOUS_SET');

-- CreateEnum
CREATE TYPE "RuleSet" AS ENUM ('FCC', 'ISED', 'EU', 'ICNIRP_2020');

-- CreateEnum
CREATE TYPE "Verdict" AS ENUM ('COMPLIANT', 'NON_COMPLIANT', 'EXEMPT', 'NEEDS_EVALUATION');

-- CreateEnum
CREATE TYPE "RevisionAction" AS ENUM ('CREATED', 'IMPORTED', 'DUPLICATED', 'UPDATED', 'WHAT_IF_APPLIED', 'PART_CHANGED', 'REVERTED', 'ARCHIVED', 'RESTORED');

-- CreateEnum
CREATE TYPE "Access" AS ENUM ('READ_ONLY', 'READ_WRITE');

-- CreateTable
CREATE TABLE "Device" (
    "id" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "archived" BOOLEAN NOT NULL,
    "name" TEXT NOT NULL,
    "manufacturer" TEXT,
    "model" TEXT,
    "fccId" TEXT,
    "notes" TEXT,
    "distanceCm" DOUBLE PRECISION NOT NULL,
    "population" "Population" NOT NULL,
    "reflection" "Reflection" NOT NULL,
    "nameKey" TEXT NOT NULL,
    "manufacturerKey" TEXT,
    "searchText" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Device_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Antenna" (
    "deviceId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "partNumber" TEXT,
    "partNumberKey" TEXT,
    "cableLossDb" DOUBLE PRECISION NOT NULL,
    "distanceCm" DOUBLE PRECISION,

    CONSTRAINT "Antenna_pkey" PRIMARY KEY ("deviceId","position")
);

-- CreateTable
CREATE TABLE "AntennaGain" (
    "deviceId" UUID NOT NULL,
    "antennaPosition" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "lowMHz" DOUBLE PRECISION,
    "highMHz" DOUBLE PRECISION,
    "gainDbi" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "AntennaGain_pkey" PRIMARY KEY ("deviceId","antennaPosition","position")
);

-- CreateTable
CREATE TABLE "Radio" (
    "deviceId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "maxConcurrentModes" INTEGER NOT NULL,

    CONSTRAINT "Radio_pkey" PRIMARY KEY ("deviceId","position")
);

-- CreateTable
CREATE TABLE "TransmitMode" (
    "deviceId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "radioPosition" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "lowMHz" DOUBLE PRECISION NOT NULL,
    "highMHz" DOUBLE PRECISION NOT NULL,
    "powerValue" DOUBLE PRECISION NOT NULL,
    "powerUnit" "PowerUnit" NOT NULL,
    "powerKind" "PowerKind" NOT NULL,
    "measuredAtM" DOUBLE PRECISION,
    "toleranceDb" DOUBLE PRECISION NOT NULL,
    "dutyCycle" DOUBLE PRECISION NOT NULL,
    "correlated" BOOLEAN NOT NULL,
    "radiatedCap" JSONB,
    "measurement" JSONB,

    CONSTRAINT "TransmitMode_pkey" PRIMARY KEY ("deviceId","position")
);

-- CreateTable
CREATE TABLE "ModeAntenna" (
    "deviceId" UUID NOT NULL,
    "modePosition" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "antennaPosition" INTEGER NOT NULL,

    CONSTRAINT "ModeAntenna_pkey" PRIMARY KEY ("deviceId","modePosition","position")
);

-- CreateTable
CREATE TABLE "TransmitterGroup" (
    "deviceId" UUID NOT NULL,
    "rule" "GroupRule" NOT NULL,
    "position" INTEGER NOT NULL,
    "radios" TEXT[],
    "modes" TEXT[],

    CONSTRAINT "TransmitterGroup_pkey" PRIMARY KEY ("deviceId","rule","position")
);

-- CreateTable
CREATE TABLE "Revision" (
    "deviceId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "action" "RevisionAction" NOT NULL,
    "archived" BOOLEAN NOT NULL,
    "description" JSON NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "keyId" UUID,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("deviceId","number")
);

-- CreateTable
CREATE TABLE "Summary" (
    "deviceId" UUID NOT NULL,
    "ruleSet" "RuleSet" NOT NULL,
    "revision" INTEGER NOT NULL,
    "archived" BOOLEAN NOT NULL,
    "engineVersion" INTEGER NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "ratioSum" DOUBLE PRECISION,
    "marginDb" DOUBLE PRECISION,
    "marginKey" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Summary_pkey" PRIMARY KEY ("deviceId","ruleSet")
);

-- CreateTable
CREATE TABLE "Tally" (
    "id" BIGSERIAL NOT NULL,
    "ruleSet" "RuleSet" NOT NULL,
    "archived" BOOLEAN NOT NULL,
    "verdict" "Verdict" NOT NULL,
    "marginFromDb" INTEGER,
    "count" INTEGER NOT NULL,

    CONSTRAINT "Tally_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WhatIf" (
    "id" UUID NOT NULL,
    "deviceId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "name" TEXT,
    "changes" JSON NOT NULL,
    "appliedRevision" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "WhatIf_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiKey" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "access" "Access" NOT NULL,
    "secretHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiKey_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Device_nameKey_id_idx" ON "Device"("nameKey", "id");

-- CreateIndex
CREATE INDEX "Device_updatedAt_id_idx" ON "Device"("updatedAt", "id");

-- CreateIndex
CREATE INDEX "Device_manufacturerKey_idx" ON "Device"("manufacturerKey");

-- CreateIndex
CREATE INDEX "Device_searchText_idx" ON "Device" USING GIN ("searchText" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Antenna_partNumberKey_idx" ON "Antenna"("partNumberKey");

-- CreateIndex
CREATE INDEX "Revision_fingerprint_idx" ON "Revision" USING HASH ("fingerprint");

-- CreateIndex
CREATE INDEX "Summary_ruleSet_archived_marginKey_deviceId_idx" ON "Summary"("ruleSet", "archived", "marginKey", "deviceId");

-- CreateIndex
CREATE INDEX "Summary_ruleSet_archived_verdict_marginKey_deviceId_idx" ON "Summary"("ruleSet", "archived", "verdict", "marginKey", "deviceId");

-- CreateIndex
CREATE INDEX "Summary_engineVersion_idx" ON "Summary"("engineVersion");

-- CreateIndex
CREATE INDEX "WhatIf_deviceId_id_idx" ON "WhatIf"("deviceId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_secretHash_key" ON "ApiKey"("secretHash");

-- AddForeignKey
ALTER TABLE "Antenna" ADD CONSTRAINT "Antenna_deviceId_fkey" FOREIGN KEY ("deviceId") REFERENCES "Device"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AntennaGain" ADD CONSTRAINT "AntennaGain_deviceId_antennaPosition_fkey" FOREIGN KEY ("deviceId", "antennaPosition") REFERENCES "Antenna"("deviceId", "position") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Radio" ADD CONSTRAINT "Radio_deviceId_fkey" FOREIGN KEY ("deviceId") REFERENCES "Device"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TransmitMode" ADD CONSTRAINT "TransmitMode_deviceId_radioPosition_fkey" FOREIGN KEY ("deviceId", "radioPosition") REFERENCES "Radio"("deviceId", "position") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ModeAntenna" ADD CONSTRAINT "ModeAntenna_deviceId_modePosition_fkey" FOREIGN KEY ("deviceId", "modePosition") REFERENCES "TransmitMode"("deviceId", "position") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ModeAntenna" ADD CONSTRAINT "ModeAntenna_deviceId_antennaPosition_fkey" FOREIGN KEY ("deviceId", "antennaPosition") REFERENCES "Antenna"("deviceId", "position") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TransmitterGroup" ADD CONSTRAINT "TransmitterGroup_deviceId_fkey" FOREIGN KEY ("deviceId") REFERENCES "Device"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_deviceId_fkey" FOREIGN KEY ("deviceId") REFERENCES "Device"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_keyId_fkey" FOREIGN KEY ("keyId") REFERENCES "ApiKey"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Summary" ADD CONSTRAINT "Summary_deviceId_fkey" FOREIGN KEY ("deviceId") REFERENCES "Device"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WhatIf" ADD CONSTRAINT "WhatIf_deviceId_revision_fkey" FOREIGN KEY ("deviceId", "revision") REFERENCES "Revision"("deviceId", "number") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Device" ADD CONSTRAINT "Device_values" CHECK ("revision" >= 1 AND "name" <> '' AND "distanceCm" > 0);

ALTER TABLE "Antenna" ADD CONSTRAINT "Antenna_values" CHECK ("name" <> '' AND "cableLossDb" >= 0 AND "distanceCm" > 0);

ALTER TABLE "AntennaGain" ADD CONSTRAINT "AntennaGain_range"
    CHECK (("lowMHz" IS NULL) = ("highMHz" IS NULL) AND "lowMHz" > 0 AND "lowMHz" <= "highMHz");

ALTER TABLE "Radio" ADD CONSTRAINT "Radio_values" CHECK ("name" <> '' AND "maxConcurrentModes" >= 1);

ALTER TABLE "TransmitMode"
    ADD CONSTRAINT "TransmitMode_values" CHECK ("name" <> '' AND "toleranceDb" >= 0 AND "dutyCycle" > 0 AND "dutyCycle" <= 1),
    ADD CONSTRAINT "TransmitMode_range" CHECK ("lowMHz" > 0 AND "lowMHz" <= "highMHz"),
    ADD CONSTRAINT "TransmitMode_power" CHECK (
        ("powerKind" = 'FIELD_STRENGTH') = ("powerUnit" = 'DBUV_PER_M')
        AND ("powerKind" = 'FIELD_STRENGTH') = ("measuredAtM" IS NOT NULL)
        AND ("powerUnit" NOT IN ('MW', 'W') OR "powerValue" > 0)
    );

CREATE FUNCTION refuse_revision_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'Revisions are immutable';
END $$;

CREATE TRIGGER "Revision_immutable" BEFORE UPDATE OR DELETE OR TRUNCATE ON "Revision"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_revision_change();

CREATE FUNCTION tally_summaries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO "Tally" ("ruleSet", "archived", "verdict", "marginFromDb", "count")
    SELECT "ruleSet", "archived", "verdict",
           CASE WHEN "marginDb" IS NOT NULL THEN greatest(-15, least(30, floor("marginDb" / 3) * 3)) END,
           count(*) * TG_ARGV[0]::integer
    FROM changed GROUP BY 1, 2, 3, 4;
    RETURN NULL;
END $$;

CREATE TRIGGER "Summary_inserted" AFTER INSERT ON "Summary" REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION tally_summaries('1');
CREATE TRIGGER "Summary_updated_to" AFTER UPDATE ON "Summary" REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION tally_summaries('1');
CREATE TRIGGER "Summary_updated_from" AFTER UPDATE ON "Summary" REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION tally_summaries('-1');
CREATE TRIGGER "Summary_deleted" AFTER DELETE ON "Summary" REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION tally_summaries('-1');
