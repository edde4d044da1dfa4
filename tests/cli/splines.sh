#!/bin/sh
# Whole splines through every command. The expected points were worked out by
# hand, from Boehm's rule and de Boor's.
. "${top_srcdir:?}/tests/cli/harness.sh"

arch='spline curve 2 arch
knots 0 0 0 1 2 2 2
0 0
1 2
3 2
4 0'
echo "$arch" >arch.txt
prints "$arch" bezq convert --whole arch.txt
prints 'curve arch span 1
0 0
1 2
2 2
curve arch span 2
2 2
3 2
4 0' bezq convert arch.txt
prints 'curve arch span 2
2 2
3 2
4 0' bezq convert --whole --select '* span 2' arch.txt

prints 'spline curve 2 arch
knots 0 0 0 1/2 1 2 2 2
0 0
1/2 1
3/2 2
3 2
4 0' bezq convert --insert-knot 1/2 arch.txt
says 2 'arch: cannot insert the knot u = 3: it must lie in the domain, 0 to 2' \
    bezq convert --insert-knot 3 arch.txt
says 2 'no parameter v' bezq convert --insert-knot 0,5 arch.txt

raised='spline curve 3 arch
knots 0 0 0 0 1 1 2 2 2 2
0 0
2/3 4/3
4/3 2
8/3 2
10/3 4/3
4 0'
prints "$raised" bezq elevate --whole --by 1 arch.txt
echo "$raised" >raised.txt
prints "$arch" bezq reduce --whole raised.txt
prints "$arch" bezq convert --whole --degree 2 raised.txt
says 1 'the true degree is 2, so degree 1 would change' \
    bezq reduce --whole --to 1 raised.txt
# The two spans are one parabola.
prints 'name  degree  true degree  defect  point count  least point count
arch  3       2            1       6            3
raised.txt: 1 spline, 1 of lower true degree' bezq degree --whole raised.txt

prints 'name    u  x    y
arch    0  0    0
arch  1/2  1  3/2
arch    1  2    2
arch  3/2  3  3/2
arch    2  4    0' bezq eval --whole --samples 5 arch.txt
says 0 '3/2    2   -2' bezq eval --whole --at 3/2 --derivative 1 arch.txt
says 2 'which has u from 0 to 2' bezq eval --whole --at 3 arch.txt

# Knots stay exact under --round; other formats cannot hold them.
printf 'spline curve 1\nknots 0 0 1/3 3/8 1 1\n0\n1/3\n1\n2\n' >thirds.txt
prints 'spline curve 1
knots 0 0 1/3 0.375 1 1
0
0.33
1
2' bezq convert --whole --round 2 thirds.txt
for format in csv latex bpt; do
    says 2 'cannot hold knots' bezq convert --whole --format "$format" arch.txt
done
says 2 'no power basis' bezq convert --whole --basis power arch.txt

# In place, a spline must stay whole.
cp raised.txt own.txt
says 2 'the knots would be lost' bezq reduce own.txt -o own.txt
exits 0 bezq reduce --whole own.txt -o own.txt
holds cmp own.txt arch.txt

sheet='rational spline surface 1 1 sheet
knots 0 0 1 1
knots 2 2 3 5 5
0 0 1
0 1 2
0 3 1
1 0 1
1 1 2
1 3 1'
echo "$sheet" >sheet.txt
prints "$sheet" bezq convert --whole sheet.txt
says 0 'knots 2 2 3 4 5 5' bezq convert --insert-knot ,4 sheet.txt
says 0 'sheet  1/2  3  1/2  1' bezq eval --whole --at 1/2,3 sheet.txt

# The plane (u, v) times the weight f(u)·f(v), where f(t) is 1 + t up to 1, and
# then 2t. Every span has the true degree 1,1.
awk 'BEGIN { print "rational spline surface 2 2 plane"
    for (d = 0; d < 2; d++) print "knots 0 0 0 1 1 2 2 2"
    split("0 1/3 1 4/3 2", x); split("1 1.5 2 3 4", w)
    for (i = 1; i <= 5; i++) for (j = 1; j <= 5; j++) print x[i], x[j], w[i] * w[j] }' >plane.txt
says 0 'plane  2,2     1,1          1,1     25           4' bezq degree --whole plane.txt
plane='rational spline surface 1 1 plane
knots 0 0 2 2
knots 0 0 2 2
0 0 1
0 2 1
2 0 1
2 2 1'
prints "$plane" bezq reduce --whole plane.txt
prints "$plane" bezq reduce --whole --to 1,1 plane.txt
says 1 'the true degree is 1,1' bezq reduce --whole --to 1,0 plane.txt
# The last span alone has no common factor.
sed '$s/^2 2/3 2/' plane.txt >bent.txt
says 0 'plane  2,2     2,2' bezq degree --whole bent.txt

# The plane (u, v). Its last points in v have no effect, and lie on no line.
printf 'spline surface 2 1 idle\nknots 0 0 0 1 2 2 2\nknots 0 0 1 1 1\n' >idle.txt
printf '%s 0\n%s 1\n%s 9\n' 0 0 5 1/2 1/2 0 3/2 3/2 7 2 2 1 >>idle.txt
says 0 'idle  2,1     1,1          1,0     12           4' bezq degree --whole idle.txt
exits 0 bezq reduce --whole idle.txt -o flat.txt
says 0 'spline surface 1 1 idle' cat flat.txt
says 0 'idle  1/3  1/5  1/3  1/5' bezq eval --whole --at 1/3,1/5 flat.txt
bezq elevate --whole --by 1 idle.txt -o higher.txt 2>warning
exits 0 bezq reduce --whole --to 2,1 higher.txt -o back.txt
holds cmp idle.txt back.txt

# As spreadsheets and people write it.
printf 'Spline Curve 2 arch\r\nKnots:,0,0,0,1,2,2,2\r\n0,0,\r\n1,2,\r\n3,2,\r\n4,0,\r\n' >saved.csv
prints "$arch" bezq convert --whole saved.csv
printf 'spline curve 2 arch;;;;;;;\nknots;0;0;0;1;2;2;2\n0;0;;;;;;\n1;2;;;;;;\n3;2;;;;;;\n4;0;;;;;;\n' >padded.csv
prints "$arch" bezq convert --whole padded.csv
sed 's/[^;]*/"&"/g' padded.csv >quoted.csv
prints "$arch" bezq convert --whole quoted.csv
{ echo '"# a note",""' && tr ';' , <quoted.csv; } >commas.csv
prints "$arch" bezq convert --whole commas.csv
sed 's/[^ ]*/"&"/g; s/ /,/g' arch.txt >words.csv
prints "$arch" bezq convert --whole words.csv
printf '"curve a, ""b""",\n0,0\n"rational curve c",\n1,2\n' >nets.csv
prints 'curve "a, \"b\""
0 0
rational curve c
1 2' bezq convert nets.csv
printf 'curve,spline,x,y,w,note\na,b,0,1,2,c\na,b,1,1,1,c\n' >header.csv
says 0 'rational curve a' bezq convert header.csv
sed '1s/arch/"arch;"/' arch.txt >named.txt
prints "$(cat named.txt)" bezq convert --whole named.txt
printf 'spline curve 2 arch\n(0, 0)\n(1, 2)\n(3, 2)\n(4, 0)\nknots = [0, 0, 0, 1, 2, 2, 2]\n' >typed.txt
prints "$arch" bezq convert --whole typed.txt

# refuses TEXT MESSAGE
refuses() {
    printf '%b' "$1" >bad.txt
    says 2 "bad.txt:$2" bezq degree bad.txt
}
refuses '\nspline curve 1 a\nknots 0 0 2 1\n0\n1\n' '2: a: the knots decrease: knot 4'
refuses 'spline curve 1 a\nknots 0 0 1\n0\n1\n' '1: a: 2 control points of degree 1 need 4 knots'
refuses 'spline curve 1\n0\n1\n' '1: a spline curve needs its knots'
refuses 'spline curve 1\nknots 0 0 1 1\nknots 0 0 1 1\n0\n1\n' '3: one line of knots too many'
refuses 'spline curve 1\nknots 0 0 one 1\n0\n1\n' "2: 'one' is not a number"
refuses 'curve\nknots 0 0 1 1\n0\n1\n' '2: knots need a heading'
refuses 'spline surface 1 1 a\nknots 0 0 1 1\nknots 0 0 1 1\n0\n1\n2\n' '1: a: it needs 4 control points, not 3'
refuses 'rational spline curve 1 a\nknots 0 0 1 1\n0 1\n1 0\n' '1: a: weight 2 is zero'
refuses 'homogeneous spline curve 1 a\nknots 0 0 1 1\n0 0\n1 0\n' '1: a: the weights are all zero'

# A line 40 long in 40 spans: each span is nearly a point, but the whole is not.
awk 'BEGIN { printf "spline curve 1 line\nknots 0"
    for (k = 0; k <= 40; k++) printf " %d", k
    print " 40"; for (k = 0; k <= 40; k++) print k }' >line.txt
says 0 'line (whole)  1       1            1' bezq degree --within 1/2 line.txt
says 0 '1 spline, none of lower true degree, none of lower degree within' \
    bezq degree --summary --within 1/2 line.txt

# Long lists are freed once their spline is built, and the next starts anew.
awk 'BEGIN { printf "spline curve 0 long\nknots 0"
    for (k = 1; k <= 17000; k++) printf " %d", k
    print ""; for (k = 0; k < 17000; k++) print k }' | cat - arch.txt >long.txt
exits 0 bezq convert --whole long.txt -o copy.txt
holds cmp long.txt copy.txt

# 1000·(u − 1)² + 1/3 as a cubic, to six digits. Its value 1/3 at the joint comes
# of numbers near 333, and has their uncertainty and not its own.
printf 'spline curve 3 bowl\nknots 0 0 0 0 1 2 2 2 2\n1000.33\n333.667\n-333\n333.667\n1000.33\n' >bowl.txt
says 0 'bowl span 1   3       3            2' bezq degree --within-digits 6 bowl.txt
says 0 'bowl  3       3            2' bezq degree --whole --within-digits 6 bowl.txt
says 0 'degree 1 does not fit, for it would make this sum 0' \
    bezq degree --whole --explain --within-digits 6 bowl.txt
says 0 'spline curve 2 bowl' bezq reduce --whole --within-digits 6 bowl.txt
says 1 'the degree within the tolerance is 2' \
    bezq reduce --whole --to 1 --within-digits 6 bowl.txt
for whole in '' --whole; do
    # shellcheck disable=SC2086
    exits 0 bezq reduce $whole --within-digits 6 bowl.txt -o lower.txt
    exits 0 bezq compare --within-digits 6 bowl.txt lower.txt
    exits 1 bezq compare --within-digits 9 bowl.txt lower.txt
done

# A quarter circle, raised and rounded.
printf 'rational curve\n1 0 1\n1 1 1\n0 1 2\n' >quarter.txt
printf 'rational curve\n2 0 7\n2 2 5\n0 2 7\n' | bezq elevate --by 1 --round 12 - >rounded.txt
says 0 '(line 1)  3       3            2' bezq degree --within-digits 12 rounded.txt
cat quarter.txt rounded.txt >both.txt
says 0 '1 of 2 pieces lowered' bezq reduce --within 1e-9 both.txt -o lowered.txt
exits 0 bezq compare --within 1e-9 both.txt lowered.txt
printf 'rational curve\n0 1\n1 -1\n3 2\n2 1\n' >negative.txt
says 0 '1 undecided' bezq degree --within 1e-9 negative.txt
says 0 '1 left undecided' bezq reduce --within 1e-9 negative.txt -o same.txt
holds cmp negative.txt same.txt
says 2 'not surely positive' bezq reduce --within 1e-9 --to 2 negative.txt

bezq convert --insert-knot 1/2 arch.txt >finer.txt
says 0 '1 whole spline, 1 the same' bezq compare arch.txt finer.txt
sed 's/^knots.*/knots 0 0 0 1.5 2 2 2/' arch.txt >moved.txt
says 1 '1 whole spline, 1 different' bezq compare arch.txt moved.txt
sed 's/^knots.*/knots 1 1 1 4 7 7 7/' arch.txt >scaled.txt
says 0 '2 pieces, 2 the same' bezq compare arch.txt scaled.txt

needs YAJL
json='{"name":"arch","degree":[2],"knots":[["0","0","0","1","2","2","2"]],"points":[["0","0"],["1","2"],["3","2"],["4","0"]]}'
prints "$json" bezq convert --whole --json arch.txt
points='"name":"arch","points":[[0,0],[1,2],[3,2],[4,0]]'
for text in "$json" "{$points,\"degree\":2,\"knots\":[0,0,0,1,2,2,2]}" \
    "{$points,\"knots\":[0,0,0,1,2,2,2]}"; do
    echo "$text" >arch.json
    prints "$arch" bezq convert --whole arch.json
done
bezq convert --whole --json sheet.txt | sed 's/"degree":\[1,1\],//' >sheet.json
prints "$sheet" bezq convert --whole sheet.json
echo '{"degree":[1,1],"knots":[0,0,1,1],"points":[[0],[1]]}' >bad.json
says 2 'one list for each entry' bezq convert bad.json
prints '{"name":"arch","degree":[3],"true_degree":[2],"defect":[1],"point_count":6,"least_point_count":3}' \
    bezq degree --whole --json raised.txt
