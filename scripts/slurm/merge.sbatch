#!/bin/bash
#SBATCH --job-name=ticksheet-merge
#SBATCH --mem=1G
# Merges the shards that exist. Started by `submit`.
set -u
shopt -s nullglob
stores=("$2".shards/shard-*/study.sqlite)
exec "$1" merge "${stores[@]%/*}" --study "$2"
