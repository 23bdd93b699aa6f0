#!/usr/bin/env bash
#SBATCH --job-name=safebms-merge
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
# Joins the shards in FOLDER. The job fails where a target is missed, as assess does.
set -euo pipefail

exec safebms merge "$1/shards" --threads "$SLURM_CPUS_PER_TASK" --out "$1"
