#!/bin/sh
# Flat lists of numbers under --dim, and lists of points past the limit of degree.
. "${top_srcdir:?}/tests/cli/harness.sh"

cubic='curve
0 0
2 4
4 4
6 0'
for list in '[0, 0, 2, 4, 4, 4, 6, 0]' '0 0 2 4 4 4 6 0' '0,0,2,4,4,4,6,0' \
    '{0.0, 0.0, 2.0,\n 4.0, 4.0, 4.0, 6.0, 0.0}' '0\n0\n2\n4\n4\n4\n6\n0' \
    '(0, 0), (2, 4), (4, 4), (6, 0)'; do
    printf '%b\n' "$list" >list
    prints "$cubic" bezq convert --dim 2 list
    holds test ! -s "$scratch/.err"
done
echo '0 0 2 4 4 4 6 0' >list
says 0 '--dim N' bezq convert list
says 2 'list:1: 8 numbers do not make whole points of 3' bezq convert --dim 3 list
says 2 '--dim' bezq convert --dim 0 list
printf '0\t0\t\t2\t4\n' >tabbed
says 0 'leaves 2 coordinates' bezq convert --dim 2 tabbed
printf 'rational curve a\n1 0 1 1 1 2\nsurface 1 0 b\n1 2 3 4\n' >two
prints 'rational curve a
1 0 1
1 1 2
surface 1 0 b
1 2
3 4' bezq convert --dim 2 two
printf 'x y z\n0 0 0\n1 1 1\n' >named
says 2 'the header has 3 coordinates' bezq convert --dim 2 named
for list in '(0, 0, 1), (1, 2, 3)' '{{0, 0, 2, 4}, {1, 1, 3, 3}}'; do
    echo "$list" >grouped
    says 2 'grouped:1: brackets group' bezq convert --dim 2 grouped
done

printf '(1.5+2.5j), (3.5+4.5j)\n' >complex
says 2 'a complex point' bezq convert complex
printf '0 0\n1 2024-01-02\n' >dated
says 2 'a date' bezq convert dated

# The points (k, 2k + 1) lie on a line, at equal steps.
awk 'BEGIN { for (k = 0; k <= 25000; k++) print k, 2 * k + 1 }' >samples
prints 'curve
0 1
25000 50001' bezq make fit --degree 1 samples
says 2 'too many points' bezq degree samples

needs YAJL
echo '[0, 0, 2, 4, 4, 4, 6, 0]' >list.json
prints "$cubic" bezq convert --dim 2 list.json
says 2 '--dim N' bezq convert list.json
echo '{"degree":1,"points":[1,0,1,1],"weights":[1,2]}' >weighted.json
prints 'rational curve
1 0 1
1 1 2' bezq convert --dim 2 weighted.json
for list in '[[0,0,2,4],[1,1,3,3]]' '[{"x":0,"y":1,"z":2},{"x":3,"y":4,"z":5}]' \
    '{"points":[[0,0,1,1],[2,2,3,3],[4,4,5,5]],"weights":[7,8,9]}'; do
    echo "$list" >grouped.json
    says 2 'grouped.json:1: brackets group' bezq convert --dim 2 grouped.json
done
printf '{"points":[[0,0]]}\n/* a\n{"points":[[1,1]]}\n' >open.json
says 2 'open.json:2: this comment never ends' bezq convert open.json
