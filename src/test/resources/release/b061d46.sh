# Together with the examples of the release before, which run first, these use every name of every flag of this one.
uw search -E -n 'c(a|o)r?t$' a.txt; uw search --extended-regexp -o -i '[[:alpha:]]{4,}' a.txt
uw search -G -c '^\(the\|last\) ' a.txt; uw search --basic-regexp --json 'ca*t' a.txt
uw search -P -o '\bs\w+?t' a.txt; uw search --perl-regexp -k 1 -n 'd[aeiou]gs' a.txt
mkdir -p linked; ln -sfn ../tree/skip linked/skip; uw search -R dog linked; uw search --dereference-recursive -c dog linked
uw search -I dog b.bin words; uw search -z dog b.bin; uw search --null-data -c a b.bin
uw search -Z -l dog a.txt words; uw search --null -H dog words; uw search -2 -m 1 -m 2 dog a.txt
uw search -H --label piped --line-buffered dog < words; gzip < a.txt | uw search -c cat
printf 'ACME\nnorth star\n' > new; printf 'Acme Holdings\nApex\nStar North Co\n' > known
uw match new known; uw match --clean --limit 2 --min-score 0.5 --json new known
for scorer in levenshtein osa jaro jaro-winkler ratio partial-ratio token-{sort,set}-ratio weighted-ratio; do uw match --clean --scorer $scorer new known; done
printf 'Title\nid;name\n1;caf\xe9 noir\n2;Apex\nfoot\n' > l.csv; printf 'Title\nid;firm\n7;Apex Ltd\n8;cafe noire\nfoot\n' > r.csv
uw match --column name --right-column firm --delimiter ';' --skip 1 --skip-last 1 --encoding latin1 l.csv r.csv
uw match --ignore-column id --delimiter ';' --skip 1 --skip-last 1 --encoding latin1 --json l.csv r.csv
uw match --sheet 1 --column from --column to --scorer ratio edges.xlsx edges.xlsx
printf '%s\n' 1 2 4 7 20 > n.txt; printf 'Text,Out,In,Note\na,5,,x\nb,,8,y\nc,,1,z\n' > d.csv
uw subset-sum --target 15 --at-least --time-limit 1m --json n.txt; uw subset-sum --target 7 --min-items 2 n.txt; uw subset-sum --target 27 --fewest n.txt
uw subset-sum --target 3 --debit Out --credit In --ignore-column Note d.csv; uw subset-sum --target 9 --sheet 1 --column weight edges.xlsx
printf '%s\n' 9 1 2 4 | uw partition --equal-size --json; uw partition --debit Out --credit In --ignore-column Note --json d.csv | grep -o '"[a-z_]*":'
uw partition --sheet 1 --column weight --json edges.xlsx | grep -o '"[a-z_]*":'
uw change --target 12 --column weight --count-column stock --ignore-column kind s.csv; printf 'Out,In\n,3\n,4\n' | uw change --target 7 --debit Out --credit In
uw change --target 9 --sheet 1 --column weight edges.xlsx
uw knapsack --capacity 8 --time-limit 60 --ignore-column kind --json s.csv; uw knapsack --capacity 8 --sheet 1 --column weight --value-column weight edges.xlsx
printf 'from,to,weight,note\ns,a,1,x\na,t,2,y\n' | uw path --from s --to t --weight 3 --ignore-column note --json
uw path --from s --to t --weight 3 --sheet 1 --column weight edges.xlsx
