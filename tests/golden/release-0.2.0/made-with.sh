# The commands with which release 0.2.0 wrote these files. Its page saved those in projects.
cd town
town="--schools schools.csv --students students.csv"
draw() { schoolmatch allocate "${@:2}" --seed kept --out "$1.csv" --receipt "$1.receipt.json"; }
update() {
  schoolmatch update --schools schools.csv --students today.csv --allocation "$1.csv" \
    --previous-receipt "$1.receipt.json" "${@:2}" --out "$1-update.csv" --receipt "$1-update.receipt.json"
}
for method in rsd da-stb da-mtb boston amsterdam ttc eadam; do
  draw "$method" $town --method "$method" --waiting-lists "$method.waiting.csv"
  update "$method" --previous-lists "$method.waiting.csv"
done
for method in optimal genetic; do
  draw "$method" $town --method "$method"
  update "$method"
done
draw friends-short-of-seats --schools two-seats.csv --students four-friends.csv
draw supplied-numbers --schools schools.csv --students students-lottery.csv --method da-stb
draw supplied-numbers-unused --schools schools.csv --students students-lottery.csv --method optimal
draw priorities-unused $town --priorities priorities.csv --method rsd

study() {
  schoolmatch simulate "${@:2}" --seed kept --threads 1 --runs 2 --out "$1.jsonl"
  schoolmatch simulate "${@:2}" --seed kept --threads 1 --runs 2 --json >"$1.2-runs.json"
  schoolmatch simulate "${@:2}" --seed kept --threads 1 --runs 4 --json >"$1.4-runs.json"
}
study lotteries $town --methods da-stb,ttc
study friends --schools two-seats.csv --students four-friends.csv --methods genetic

cd ../readings
for folder in */; do (
  cd "$folder"
  files=(--schools schools.csv --students students.*)
  [[ -f priorities.csv ]] && files+=(--priorities priorities.csv)
  [[ $folder == column-in-two-roles/ ]] && files+=(--column priority=choice1)
  draw allocation "${files[@]}" --method da-stb
) done
cd twice-anonymous
draw last --schools schools.csv --students students.csv --duplicates last --method da-stb
