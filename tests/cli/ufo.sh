#!/bin/sh
# A UFO folder, whole and damaged.
. "${top_srcdir:?}/tests/cli/harness.sh"
needs EXPAT

plist() { echo "<plist version='1.0'><dict>$1</dict></plist>"; }
glif() {
    echo "<glyph name='$1' format='2'><unicode hex='$2'/><outline><contour>"
    echo "<point x='0' y='0' type='move'/><point x='$3' y='1' type='line'/>"
    echo '</contour></outline></glyph>'
}
contents() {
    plist "<key>a</key><string>a.glif</string><key>Be</key><string>$1</string>" \
        >f.ufo/glyphs/contents.plist
}

mkdir -p f.ufo/glyphs f.ufo/glyphs.background
plist '<key>formatVersion</key><integer>3</integer>' >f.ufo/metainfo.plist
echo 'not needed, and damaged' >f.ufo/fontinfo.plist
contents B_e.glif
glif a 0061 0.25 >f.ufo/glyphs/a.glif
glif Be 0411 2 >f.ufo/glyphs/B_e.glif
glif a 0061 9 >f.ufo/glyphs.background/a.glif

first='curve a contour 0 segment 0
0 0
1/4 1'
for folder in f.ufo f.ufo/; do
    says 0 '"objects":2,' bezq degree --summary --json "$folder"
    says 0 'skipped other layers: 1' bezq convert "$folder"
done
prints "$first" bezq convert f.ufo/glyphs/a.glif
prints "$first" bezq convert - <f.ufo/glyphs/a.glif
says 0 'Be contour 0' bezq convert --select Б f.ufo
says 2 'name its folder' bezq convert f.ufo/metainfo.plist

# In format 1, fontTools drops the off-curve points that end an open contour.
glif a 0061 0.25 | sed "s|</contour>|<point x='3' y='3'/>&|" >stray.glif
says 2 'stray.glif:3: an open contour cannot end' bezq convert stray.glif
sed "s/format='2'/format='1'/" stray.glif >old.glif
prints "$first" bezq convert old.glif
says 0 'skipped stray off-curve points: 1' bezq convert old.glif

glif Be 0411 two >f.ufo/glyphs/B_e.glif
says 2 "glyphs/B_e.glif:2: 'two'" bezq convert f.ufo
prints "$first" bezq convert --select a f.ufo
contents absent.glif
says 2 'glyphs/absent.glif: cannot open' bezq convert f.ufo
contents ../glyphs.background/a.glif
says 2 'no plain file of the layer' bezq convert f.ufo
plist '<key>a</key>' >f.ufo/glyphs/contents.plist
says 2 'glyphs/contents.plist: expected a property list' bezq convert f.ufo
