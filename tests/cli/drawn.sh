#!/bin/sh
# compare --as-drawn and degree --as-drawn, on figures that are worked by hand.
# shellcheck source=tests/cli/harness.sh
. "${top_srcdir:?}/tests/cli/harness.sh"

# drawn D ARGUMENT...
drawn() { bezq compare --as-drawn --within "$@"; }

# apart DISTANCE A B: the bounds hold the distance, and agree to two digits.
apart() {
    distance=$1
    shift
    exits 1 drawn 0 --json "$@"
    # shellcheck disable=SC2016
    holds awk -F '"' -v d="$distance" \
        '{ exit !($12 <= d && d <= $14 && $14 < 1.005 * $12) }' "$scratch/.out"
}

printf 'curve eased\n0 0\n0 0\n30 0\n30 0\n' >eased
printf '30 0\n0 0\n' >line
printf '0 0\n15 8\n30 0\n' >arch
printf '0\n5\n5\n3\n' >over
printf 'rational curve\n1 0 1\n1 1 1\n0 1 2\n' >arc
printf 'surface 1 1\n0 0\n0 1\n1 0\n1 1\n' >sheet

says 0 '"true_degree":[3],"drawn_degree":[1],' bezq degree --as-drawn --json eased
says 0 '"drawn_degree":[3],' bezq degree --as-drawn --json over
says 0 '"drawn_degree":null' bezq degree --as-drawn --json arc
says 0 '"drawn_degree":null' bezq degree --as-drawn --json sheet
prints 'degree  true degree  drawn degree  pieces
3       3            1                  1
eased: 1 piece, none of lower true degree, 1 of drawn degree below the true one' \
    bezq degree --as-drawn --summary eased
says 0 'drawn_degree' bezq degree --as-drawn --format csv eased
says 1 'its drawn degree is 1' bezq reduce --to 1 eased
cp "$scratch/.err" refusal
exits 1 grep -q approx refusal
says 1 'reduce --approx' bezq reduce --to 1 over

prints 'eased and line: within 0 as drawn; the distance is 0' drawn 0 eased line
prints '{"name":"eased","verdict":"within","distance":["0","0"],"at":null}' \
    drawn 0 --json eased - <line
apart 4 line arch
printf '0 0\n15 60\n30 0\n' >peak
says 0 ', at (15, 30) in peak' drawn 30.1 line peak
says 1 '"at":["15","30"],"file":"peak"}' drawn 29.9 --json line peak
says 2 'a higher --max-work' drawn 4.1 --max-work 1 line arch
says 2 'needs --within' bezq compare --as-drawn line arch
says 2 'needs --as-drawn' bezq compare --report picture.svg line arch
says 2 'nothing to compare' drawn 1 --select none line arch
says 2 'missing' drawn 1 line missing

exits 1 drawn 1 --report picture.svg line arch
holds grep -q 'the worst place: 3.99' picture.svg
says 2 'would be lost' drawn 1 --report arch line arch

# A surface is not placed, and a pole is not either.
sed 's/^1 1$/1 2/' sheet >warped
printf 'homogeneous curve\n1 0 1\n1 0 -2\n' >pole
for extra in sheet warped pole; do
    cat eased "$extra" >"eased-$extra"
    { echo curve && cat line "$extra"; } >"line-$extra"
done
says 0 'not placed, but alike: surfaces' drawn 1 eased-sheet line-sheet
says 2 'not placed, and different: surfaces' drawn 1 eased-sheet line-warped
says 2 '"reason":"not placed, and different: curves with a pole"' \
    drawn 1 --json eased-pole line

printf 'v 0 0 0\nv 15 8 0\nv 30 0 0\ncstype bezier\ndeg 2\ncurv 0 0.5 1 2 3\nparm u 0 1\nend\n' >half.obj
printf '15 4\n7.5 4\n0 0\n' | exits 0 drawn 0 half.obj -

# A trim goes with its own surface: half of a flat sheet, or of a warped one.
sheets() {
    echo "ISO-10303-21;HEADER;ENDSEC;DATA;
#1=CARTESIAN_POINT('',(0.,0.,0.));#2=CARTESIAN_POINT('',(1.,0.,0.));
#3=CARTESIAN_POINT('',(0.,1.,0.));#4=CARTESIAN_POINT('',(1.,1.,0.));
#5=CARTESIAN_POINT('',(1.,1.,9.));
#6=BEZIER_SURFACE('',1,1,((#1,#2),(#3,#$1)),.UNSPECIFIED.,.F.,.F.,.F.);
#7=BEZIER_SURFACE('',1,1,((#1,#2),(#3,#$2)),.UNSPECIFIED.,.F.,.F.,.F.);
#8=POLY_LOOP('',(#1,#2,#3));#9=FACE_BOUND('',#8,.T.);
#10=FACE_SURFACE('',(#9),#6,.T.);
ENDSEC;END-ISO-10303-21;"
}
sheets 4 5 >flat.step
sheets 5 4 >warped.step
exits 0 drawn 1 flat.step flat.step
says 2 'different: surfaces' drawn 1 flat.step warped.step
cat sheet warped >one-way
cat warped sheet >other-way
exits 0 drawn 1 one-way other-way

# What simplify makes of a piece is a whole spline, with a name or without.
printf 'curve wave\n0 0\n300 900\n600 -900\n900 0\ncurve\n0 0\n0 550\n450 1000\n1000 1000\n' >cubics
bezq simplify --max-degree 2 --within 1 cubics -o quadratics 2>/dev/null
says 0 '2 whole splines, 2 within the tolerance' bezq compare --within 1 cubics quadratics
exits 0 bezq compare --within 1 quadratics cubics
exits 1 bezq compare --within 0.1 cubics quadratics
exits 0 drawn 1.5 cubics quadratics
bezq convert quadratics | says 0 'the same' bezq compare quadratics -

needs EXPAT

# svg FILE CONTENT [ATTRIBUTES]
svg() { echo "<svg ${3-}>$2</svg>" >"$1.svg"; }

# The cubic's handles are 0.5523 radii long; its largest error is 2.76·10⁻⁴ radii.
svg quarter '<path d="M0 0A100 100 0 0 0 100 100"/>'
svg cubic '<path d="M100 100C44.77 100 0 55.23 0 0"/>'
exits 0 drawn 0.0277 quarter.svg cubic.svg
exits 1 drawn 0.0275 quarter.svg cubic.svg

svg disc '<circle cx="3" cy="4" r="5"/>'
svg arcs '<path d="M0 0a5 5 0 1 0 6 8a1 1 0 0 0-6-8"/>'
svg used '<defs><circle id="c" r="1"/></defs><use href="#c" transform="translate(3 4)scale(5)"/>'
svg spun '<circle cx="3" cy="4" r="5" transform="rotate(33 3 4)"/>'
svg box '<rect x="-2" y="-1" width="10" height="10"/>'
exits 0 drawn 0 disc.svg arcs.svg
exits 0 drawn 0 disc.svg used.svg
exits 0 drawn 1e-9 disc.svg spun.svg
apart 2.0710678 disc.svg box.svg

# Lengths are in the first file's user units.
svg small '<path d="M0 0H8"/>' 'viewBox="0 0 8 8"'
svg large '<path d="M0 2H16"/>' 'viewBox="0 0 16 16"'
svg sized '<path d="M0 0H8"/>' 'viewBox="0 0 8 8" width="5cm" height="5cm"'
apart 1 small.svg large.svg
apart 2 large.svg small.svg
says 0 'cannot be related' drawn 0 small.svg sized.svg

svg yes '<path d="M0 0H8"/><text>yes</text>'
svg again '<text>yes</text><path d="M8 0H0"/>'
svg no '<path d="M0 0H8"/><text>no</text>'
svg styled '<path style="transform:scale(100)" d="M0 0H8"/>'
svg nearly '<path style="transform:scale(100)" d="M0 0H8.5"/>'
svg blank ''
says 0 'not placed, but alike: text elements' drawn 1 yes.svg again.svg
says 2 'not placed, and different: text elements' drawn 1 yes.svg no.svg
exits 0 drawn 1 styled.svg styled.svg
says 2 'curves with a transform in a style' drawn 1 styled.svg nearly.svg

# unlike A B: a viewer shows the two at different sizes.
unlike() {
    svg first "$1"
    svg second "$2"
    exits 0 drawn 1 first.svg first.svg
    exits 2 drawn 1 first.svg second.svg
}
across='<path d="M0 0H8"/>' down='<path d="M0 0V8"/>'
twice='<g style="transform:scale(2)">' thrice='<g style="transform:scale(3)">'
sheet='<style>g path{transform:scale(2)}</style>'
unlike "$twice$across</g>$thrice$down</g>" "$twice$down</g>$thrice$across</g>"
unlike "$twice$across$thrice$down</g></g>" "$twice$across</g>$thrice$down</g>"
unlike "$twice$thrice$across</g>$down</g>" "$twice$thrice$across$down</g></g>"
exits 1 bezq compare first.svg second.svg
unlike "$twice</g><text>a</text>" "$twice<text>a</text></g>"
unlike "$sheet<g>$across</g>$down" "$sheet<g>$across$down</g>"
unlike '<g font-size="8"><circle r="1em"/></g>' '<g font-size="16"><circle r="1em"/></g>'
unlike '<svg width="8"><line x2="100%" y2="1em"/></svg>' \
    '<svg width="16"><line x2="100%" y2="1em"/></svg>'
svg hidden '<path style="display:none !important;display:inline" d="M0 0H8"/>'
says 1 'only small.svg draws a curve' drawn 1 hidden.svg small.svg
says 1 'only disc.svg draws a curve' drawn 1 blank.svg disc.svg
