# One example a line, run in order by ReleaseIT. Together they use every name of every flag of this release.
printf 'the cat sat\nA Cart\n\nscatter\ncat\nthe dog\nlast cat' > a.txt; printf 'cat\0dog\n' > b.bin; printf 'dog\ncart\n' > words
mkdir -p tree/skip; cp a.txt tree/one.txt; cp a.txt tree/two.log; cp a.txt tree/skip/three.txt; printf 'caf\xe9\n' > latin
uw search -F -n -b -H -i -w -e cat -e cart a.txt
uw search --fixed-strings --line-number --byte-offset --with-filename --ignore-case --word-regexp --regexp cat a.txt
uw search -v -x -h -f words -m 3 a.txt a.txt; uw search --invert-match --line-regexp --no-filename --file words --max-count 3 a.txt a.txt
uw search -c cat a.txt words; uw search --count -s cat a.txt absent; uw search --no-messages -q cat absent a.txt
uw search --quiet cow a.txt; uw search --silent cow a.txt
uw search -o --classes '[cs]a.' a.txt; uw search --only-matching --mismatches 1 --threads 1 cot a.txt
uw search -k 1 -n scatty a.txt; uw search --edits 2 -c scatty a.txt
uw search -A 1 Cart a.txt; uw search -B 1 dog a.txt; uw search -C 1 -n sat a.txt
uw search --after-context 1 --before-context 2 dog a.txt; uw search --context 0 cat a.txt
uw search --color=always -n cat a.txt; uw search --colour=always -k 1 scattr a.txt
uw search -l dog a.txt latin; uw search -L dog a.txt latin; uw search --files-with-matches dog words; uw search --files-without-match --json dog latin words
uw search -r --include '*.txt' --exclude-dir skip dog tree; uw search --recursive --exclude '*.txt' dog tree
uw search -a dog b.bin; uw search --text -c dog b.bin; uw search dog b.bin
uw search --json cat a.txt; uw search --json -v cat a.txt; uw search --json -c cat a.txt; uw search --encoding latin1 --json é latin
printf '>one x\nCCGATTACACCTGTGATCGGNATTACA\n>two\nTACACCCCCGAT\n' > g.fa; printf '>m\nGATTACA\n' > m.fa; printf '>p\nMKEELQ\n' > p.fa
uw locate -p GATTACA g.fa; uw locate --pattern GATYACA,CCCC --json g.fa; uw locate -f m.fa --bed g.fa
uw locate --pattern-file m.fa --mismatches 1 --threads 1 --encoding latin1 g.fa
uw locate -p GATTACA -k 1 --forward g.fa; uw locate -p GATTACA --edits 1 --all-ends --forward --bed g.fa
uw locate -p GATTACA --n-matches-any --circular g.fa; uw locate --protein -p KXEL p.fa
uw locate -p GATTACA --filter g.fa; uw locate -p GATTACA --filter -v g.fa; uw locate -p GATTACA --filter --invert-match g.fa
uw lcs --text --print --json harbour arbor; uw lcs --bytes --encoding latin1 latin words; uw lcs --words --print a.txt words
uw lcs --lines --json a.txt words; uw lcs --plain m.fa p.fa; uw lcs m.fa p.fa
uw distance --text --align --json kitten sitten; uw distance --bytes --encoding latin1 --json latin words; uw distance --plain m.fa p.fa
uw distance --lines a.txt words; uw distance --words --max 1 --json a.txt words
uw diff -U 0 --label a/x --label b/x a.txt words; uw diff -u --unified 1 --encoding latin1 latin words; uw diff --lines --json --text a b
printf 'Title\nweight;value;stock;kind\n3;4,5;2;a\n5;7,5;1;a\n;1;1;b\n2;1;9;b\n10;13;0;Total\nfoot\n' > t.csv; printf 'weight,value,stock,kind\n3,4,2,a\n5,7.5,1,a\n2,1,9,b\n' > s.csv
uw subset-sum --target 7 --column weight --skip 1 --skip-last 1 --skip-empty --skip-totals --delimiter ';' --decimal comma --encoding latin1 --json t.csv
uw subset-sum --target 6.9 --tolerance 0.1 --column 1 --class-column kind s.csv; uw subset-sum --target 99 --at-most --max-items 2 --column 1 --count-column stock s.csv
echo 5,7 | uw subset-sum --list --target 24 --unbounded --all --limit 2; echo 5 7 | uw subset-sum --target 6 --json
uw partition --column weight --skip 1 --skip-last 1 --skip-empty --skip-totals --delimiter ';' --decimal comma --encoding latin1 --json t.csv; echo 1,9,4 | uw partition --list
uw change --target 9 --column weight --skip 1 --skip-last 1 --skip-empty --skip-totals --delimiter ';' --decimal comma --encoding latin1 --json t.csv; echo 5,7 | uw change --list --target 17
uw knapsack --capacity 7 --column weight --value-column value --skip 1 --skip-last 1 --skip-empty --skip-totals --delimiter ';' --decimal comma --encoding latin1 --json t.csv
uw knapsack --capacity 10 --unbounded s.csv; uw knapsack --capacity 11 --count-column stock s.csv; uw knapsack --capacity 4 --class-column kind --json s.csv
printf 'x\nfrom;to;km\ns;a;1\na;t;2,5\ns;t;\nfoot\n' | uw path --from s --to t --weight 3,5 --column km --skip 1 --skip-last 1 --skip-empty --skip-totals --delimiter ';' --decimal comma --encoding latin1 --json
printf 'from,to,weight\ns,a,1\na,t,2\n' | uw path --from s --to t --weight 3
uw info | cut -d: -f1; uw info --json | grep -o '"[a-z ]*":'; uw completion | bash -n; uw --version | cut -c1-3; uw -V | cut -c1-3
# Timings take minutes and differ from run to run, so this study only counts. StudyIT holds the keys of a timed one.
# Later releases added algorithms, so only the first lines are compared.
UW_JAVA_OPTS=-Duwram.engine=scalar uw study --out report --quick --cost gather=2 --json | sed -n 1,12p; ls report/report.html; head -1 report/timings.csv; head -85 report/counts.csv
