#!/bin/sh
# The DXF reader. A uniform quadratic's spans meet in the middle of the legs of
# its control polygon, which gives the expected points.
# shellcheck source=tests/cli/spline-checks.sh
. "${top_srcdir:?}/tests/cli/spline-checks.sh"

# dxf WORDS...: writes a.dxf, with a line for each word.
dxf() {
    printf '%s\n' "$*" | tr -s ' ' '\n' >a.dxf
}
# entities WORDS...: likewise, where they start on line 5.
entities() { dxf 0 SECTION 2 ENTITIES "$@" 0 ENDSEC 0 EOF; }
points='10 0 20 0 30 0 10 2 20 4 10 4 20 0 30 1'
knots='40 0 40 0 40 0 40 1 40 1 40 1'
arch="0 SPLINE 5 2F 71 2 $knots $points"
span='curve SPLINE 2F span 1|0 0 0|2 4 0|4 0 1'

entities "$arch" 210 0 220 0 230 -1 11 9 21 9 31 9 1001 APP 1010 9
reads a.dxf "$span"
refuses_prefixes a.dxf 12 "$(($(wc -c <a.dxf) - 10))"
{ printf '999\na comment\n' && sed 's/.*/  & \r/' a.dxf; } >no-ending
reads no-ending "$span"
sed '$d' a.dxf | sed '$d' >unmarked.dxf
reads unmarked.dxf "$span"
cat a.dxf a.dxf >twice.dxf
refuses twice.dxf 'more DXF data follows'
sed 5d a.dxf >lost.dxf
refuses lost.dxf "lost.dxf:5: expected a group code"

# Weights count where the flag says so, or where they differ.
entities "$arch 41 2 41 2 41 2"
reads a.dxf "$span"
entities "$arch 70 4 41 1 41 1 41 1"
reads a.dxf 'rational curve SPLINE 2F span 1|0 0 0 1|2 4 0 1|4 0 1 1'
entities "$arch 41 1 41 .5 41 1"
reads a.dxf 'rational curve SPLINE 2F span 1|0 0 0 1|2 4 0 1/2|4 0 1 1'

# A periodic spline, in full and with the knots of one period.
name='curve SPLINE at line 6 span'
round="$name 1|1 2 0|2 4 0|3 2 1/2|$name 2|3 2 1/2|4 0 1|2 0 1/2|$name 3|2 0 1/2|0 0 0|1 2 0"
entities "0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 $points 10 0 20 0 10 2 20 4"
reads a.dxf "$round"
entities "0 SPLINE 70 3 71 2 40 0 40 2 40 4 40 6 $points"
reads a.dxf "$round"

entities "0 SPLINE 5 2F 71 2 $points"
reads a.dxf "$span"
says 0 'SPLINE 2F has no knots' bezq degree a.dxf

entities "$arch 70 11"
reads a.dxf "$span"
says 0 'flagged as closed, but its ends differ' bezq degree a.dxf

# Paper space (code 67, or a block of that name) is no part of the model, and an
# entity with code 60 is not drawn. The line lies 5 or more from the arch.
line='0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 9 20 0 30 1 10 9 20 1 30 1'
drawn() { says "$1" "$2" bezq compare --as-drawn --within 1 a.dxf b.dxf; }
blocks() {
    dxf "0 SECTION 2 BLOCKS 0 BLOCK 2 $1 0 ENDBLK 0 ENDSEC" \
        "0 SECTION 2 ENTITIES $arch $2 0 ENDSEC 0 EOF"
}
entities "$arch $line" && mv a.dxf b.dxf
entities "$arch $line 67 1"
drawn 2 'different: splines in paper space'
says 1 'placed differently' bezq compare a.dxf b.dxf
entities "$arch $line 60 1"
drawn 1 'b.dxf'
blocks "*Paper_Space0 $line" '' && cp a.dxf b.dxf
drawn 0 'alike: splines in paper space'
blocks "*Paper_Space0 $line 10 9 20 2 40 2" ''
drawn 2 'different: splines in paper space'
blocks "B $line" '0 INSERT 2 B 67 1' && mv a.dxf b.dxf
blocks "B $line 10 9 20 2 40 2" '0 INSERT 2 B 67 1'
drawn 2 'different: splines in paper space'
blocks "B $line" '0 INSERT 2 B 60 1' && mv a.dxf b.dxf
blocks "B $line 10 9 20 2 40 2" '0 INSERT 2 B 60 1'
drawn 0 'the distance is 0'

# A block is read once, however often it is inserted.
dxf "0 SECTION 2 BLOCKS 0 BLOCK 2 B $arch 0 ARC 0 ENDBLK 0 BLOCK 2 X 70 4 0 ENDBLK 0 ENDSEC" \
    '0 SECTION 2 ENTITIES 0 INSERT 2 B 10 5 0 INSERT 2 B 0 LINE 10 junk 0 LINE 0 HATCH' \
    '0 POLYLINE 0 VERTEX 0 SEQEND 0 SPLINE 71 3 11 0 21 0 11 1 21 1 0 MINE 0 ENDSEC' \
    '0 SECTION 2 OBJECTS 0 DICTIONARY 0 ENDSEC 0 EOF'
reads a.dxf "$span"
skips a.dxf arcs:1 lines:2 hatches:1 polylines:1 'splines of fit points:1' \
    'other entities:1' 'external references:1'

# A handle is the only text that shows, so it stands in for a name.
paged() {
    dxf "0 SECTION 2 HEADER 9 \$ACADVER 1 $1 9 \$DWGCODEPAGE 3 $2 0 ENDSEC" \
        "0 SECTION 2 ENTITIES 0 SPLINE 5 $3 71 2 $knots $points 0 ENDSEC 0 EOF"
}
paged AC1015 ANSI_1251 "$(printf '\304')"
says 0 'SPLINE Д' bezq degree a.dxf
paged AC1015 ANSI_932 "$(printf '\213\310')"
says 0 'SPLINE 曲' bezq degree a.dxf
paged AC1021 ANSI_1252 Д
says 0 'SPLINE Д' bezq degree a.dxf
for page in ANSI_1252 ANSI_9999; do # 1252 has no second byte of this letter
    paged AC1015 $page Ё
    says 0 'SPLINE Ё' bezq degree a.dxf
done

while IFS='|' read -r spline cause; do
    entities "0 SPLINE 5 A $spline $arch"
    refuses a.dxf "SPLINE A: $cause"
    says 0 'SPLINE 2F' bezq degree --select 'SPLINE 2F' a.dxf
done <<EOF
$knots $points|it has no degree
71 3 $knots $points|degree 3 needs at least 4 control points
71 2 $knots 40 1 $points|3 control points of degree 2 need 6 knots, not 7
71 2 $knots $points 41 1 41 2|3 control points need as many weights
71 2 $knots 10 0 $points|the control point on line 24 needs the codes
71 2 $knots $points 30 1|the control point on line 40 needs the codes
71 2 $knots 10 1,5 20 0 $points|'1,5'
70 3 71 2 40 0 40 1 40 4 40 6 $points|it has the uneven knots of one period
EOF

printf 'AutoCAD Binary DXF\r\n\032\000\000\000SECTION\000' | tee binary >a.dxf
refuses a.dxf 'binary DXF'
refuses binary 'binary DXF'
printf 'AC1027\000\000\000\000\000\001' | tee a.dwg >a.dxf
refuses a.dxf 'this is DWG'
refuses a.dwg 'this is DWG'
echo '0 0' >a.dxf
refuses a.dxf 'not a DXF file'
