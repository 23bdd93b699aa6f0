#!/usr/bin/env bash
#SBATCH --job-name=safebms-shard
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --requeue
# One task of the array that assess-pairs submits: SHARDS FOLDER [DESIGN] [OPTIONS OF assess]
set -euo pipefail

exec safebms assess "${@:3}" --pairs --shard "$SLURM_ARRAY_TASK_ID/$1" --threads "$SLURM_CPUS_PER_TASK" --out "$2/shards"
