#!/bin/bash
#SBATCH --job-name=ticksheet-read
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
#SBATCH --requeue
# One shard. Started by `submit`; when it is run again it goes on where it stopped.
set -u
program=$1
shards=$2
study=$3
shift 3
"$program" read "$@" --study "$study.shards/shard-$SLURM_ARRAY_TASK_ID" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}"
# Status 1 only says that some page was unknown or failed.
[ $? -le 1 ]
