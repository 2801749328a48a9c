package org.uwram.io.fasta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.io.bytes.Contents;

class MotifFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | primer1 GAATTC/EcoRV GATATC                  | GAATTC GATATC
            false | forward_primer: ACGTACGT/primer: gaattc      | ACGTACGT gaattc
            false | primer1 GTGYCAGCMG/primer2 5'-GGNCTACHVG-3'  | GTGYCAGCMG GGNCTACHVG
            false | Primer sequences/GAATTC                      | GAATTC
            false | Primer target/GAATTC                         | GAATTC
            false | PRIMER DATA/Probe tags:/GAATTC               | GAATTC
            false | motif tgastca/primer GANTC                   | tgastca GANTC
            false | Name,Target,Sequence/F1,16S,GATTACA          | GATTACA
            false | primer_id,GAATTC/probe_id,GATATC             | GAATTC GATATC
            true  | MSEQNNTEMTFQIQR/ACDEFGH                      | MSEQNNTEMTFQIQR ACDEFGH
            true  | peptide1,SIINFEKL/peptide2,GILGFVFTL         | SIINFEKL GILGFVFTL
            true  | PROTEIN,SEQUENCE/ova,SIINFEKL                | SIINFEKL
            true  | name,peptide_seq/ova,SIINFEKL                | SIINFEKL
            """)
    void tellsAHeadingFromAMotif(boolean protein, String lines, String codes) throws IOException {
        Path file = Files.writeString(folder.resolve("motifs"), lines.replace('/', '\n'));
        assertThat(MotifFile.read(Contents.readBeside(file.toString(), null), protein).stream()
                        .map(MotifFile.Motif::codes)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(codes);
    }
}
