package org.uwram.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.io.bytes.InputException;

/** In these tables / stands for a line break and > for a tab. */
class TableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            12.10/30.20//7                                             ~ 12.10 30.20 7
            12,10/30,20                                                ~ 12.10 30.20
            12,1/50/7,75                                               ~ 12.1 50 7.75
            267 493 869                                                ~ 267 493 869
            1,2,3                                                      ~ 1 2 3
            1.5, 2.5                                                   ~ 1.5 2.5
            1,5 2,5 3                                                  ~ 1.5 2.5 3
            1.200,50                                                   ~ 1200.50
            n;Betrag/a;100,-/b;1.030,50/c;-7,--                        ~ 100.00 1030.50 -7.00
            Fr. 100.\u2013/Fr. 3.50                                    ~ 100.00 3.50
            n,amount/a, $ -  /b,$2                                     ~ 0 2
            Value date,No,Sum owed/01.02.2026,7,3/02.02.2026,8,4       ~ 3 4
            name,amount/a,1/b,2/c,3/Total Energies,7                   ~ 1 2 3 7
            1,234/5.50                                                 ~ 1234 5.50
            1,234/5,5                                                  ~ 1.234 5.5
            1 234,50/12,00                                             ~ 1234.50 12.00
            1'234.50/1,23,456.00                                       ~ 1234.50 123456.00
            ($1,234.50)/$-2/-$3/4.00-/+5/\u22126/1.5E+2                ~ -1234.50 -2 -3 -4.00 5 -6 150
            12,50 €/-1.000,00 €                                        ~ 12.50 -1000.00
            EUR 5/6 EUR                                                ~ 5 6
            Invoices, May/Amount/3/4                                   ~ 3 4
            Net due/3/4                                                ~ 3 4
            id,amount/1,50/2,70                                        ~ 50 70
            name,due/"Lee, A","1,200.50"/"B ""x""/y",3                 ~ 1200.50 3
            Report,,/,,/No,Name,Amount (EUR)/1,A,5/,,/2,B,6            ~ 5 6
            sep=;/Name;Betrag/A;1.234,5/B;2                            ~ 1234.5 2
            Konto;12345/Saldo;9,99//Text;Betrag/Miete 1;-5,00/B 2;6,00 ~ -5.00 6.00
            Date>Text>Sum/2026-01-02>a, b>3,5/2026-01-03>>4            ~ 3.5 4
            Fruit/apples,3/pears,4                                     ~ 3 4
            "name","due"/"A","1,200.50"/"B","3"                        ~ 1200.50 3
            "name";"due"/"A";"1,5"/"B";"3"                             ~ 1.5 3
            "1,5"/"3"                                                  ~ 1.5 3
            apples 3/pears 4                                           ~ 3 4
            No,Sum owed/1,5 Dr/2,6 Dr                                  ~ 5 6
            Amount                                                     ~ ``
            Date,Text,Amount/1.2.26,POS | 44 | A,25.10/2.2.26,B | 1 | C,6 ~ 25.10 6
            Ref,Amount/INV;17,50/INV;18,70                             ~ 50 70
            Text,Amount,Note/A | 44 | B,25/C | 1 | D | E,6             ~ 25 6
            Price list/Red pen;2,50 €/Blue ink;3,00 €                  ~ 2.50 3.00
            Ref,Amount/B,3/INV;17,50/INV;18,70                         ~ 3 50 70
            "Ref","Amount"/INV;17,50/INV;18,70                         ~ 50 70
            Report/Ref|Amount/INV;17|50/INV;18|70                      ~ 50 70
            Ref;Amount/INV>17;50/INV>18;70                             ~ 50 70
            Total, May/Text;Offen/a;1,50/b;2,70                        ~ 1.50 2.70
            Lee, A;1,50/Poe, B;2,70                                    ~ 1.50 2.70
            Ref,Due/A1,5/Inv 2,6/INV-3,7                               ~ 5 6 7
            Paid,Ref/5,A1/6,B2                                         ~ 5 6
            Invoice,Paid/INV-1,5 CR/INV-2,6 DR                         ~ 5 -6
            1 May,5/2 May,6                                            ~ 5 6
            1 May;5,00 S/2 May;6,00 H                                  ~ -5.00 6.00
            Debit 2026,Credit 2026/5,/,6                               ~ -5 6
            Bank, May/Text>Debit>Credit/a>1,50>/b>>2,70/c>1,00>        ~ -1.50 2.70 -1.00
            """)
    void readsTablesAsTheyAreSaved(String table, String amounts) {
        assertThat(read(table)).isEqualTo(amounts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            12/1,234                          ~ f:2: '1,234' could be 1234 or 1.234; say which with --decimal
            1,15/2,22/3,14                    ~ f:1: '1,15' could be one amount or two columns
            100 200/300 400                   ~ f:1: '100 200' could be one amount or two columns
            1.5/2,5                           ~ f:2: '2,5' has another decimal mark
            12O/15                            ~ f:1: '12O' is not a number
            5/twelve/7                        ~ f:2: 'twelve' is not a number
            5/amount/7                        ~ f:2: 'amount' is not a number
            Amount/n.a./7                     ~ f:2: 'n.a.' is not a number
            a;amount/x;5 DR/y;6               ~ f:3: other rows are marked as debit or credit
            a;amount/x;-(5)/y;6               ~ f:2: '-(5)' is not a number
            name,amount/a,5/b,/c,6            ~ f:3: column 2 (amount) is empty
            name,amount/a,1,200.50/b,3        ~ f:2: the row has 3 cells
            name,amount/a,5/"b,6              ~ f:3: a quotation mark
            $5/€6                             ~ f:2: '€6' is not in $
            debit,credit/1.5,2/3,4.5          ~ column 1 (debit) or 2 (credit); choose with --column
            name,amount/a,5/b,6/Total,11      ~ f:4: this row is the total
            name,amount/a,5/b,6/,11           ~ f:4: this row is the total
            n,amount/Totals,11/a,5/b,6        ~ f:2: this row is the total
            n,amount/a,5/b,6/Subtotal,11/c,1  ~ f:4: this row is the total
            12,50                             ~ f:1: '12,50' could be one amount or two
            n>amount/"a>1/b>2/"c" d>3/e>4     ~ f:2: a quotation mark opens a cell that runs on
            No,Price,Line total/1,5,10/2,5,15 ~ column 2 (Price) or 3 (Line total)
            No,Sum owed/1,5 in/2,6 in         ~ f:2: '5 in' is not a number
            Ref,Paid/INV;17,50/INV;18,70      ~ separated by ';' or by ','; say which with --delimiter
            A | 44 | B,25.10/C | 11 | D,60.00 ~ separated by '|' or by ','
            Name Amount/a 1,50/b 2,70         ~ separated by ',' or by space
            Invoice,Paid/1001,Rs. 1200        ~ column 1 (Invoice) or 2 (Paid); choose with --column
            Invoice,Paid/1001,1200円          ~ column 1 (Invoice) or 2 (Paid)
            Invoice,Paid/1001,1200 CR         ~ column 1 (Invoice) or 2 (Paid)
            Hours,Paid/1.5,RM1200             ~ column 1 (Hours) or 2 (Paid)
            番号,金額/1001,1200円             ~ column 1 (番号) or 2 (金額)
            Bayar,No/Rp 1.200,1001            ~ column 1 (Bayar) or 2 (No)
            1001,R1200/1002,R1300             ~ column 1 or 2
            No,Got/1001,/1002,/1003,50        ~ column 1 (No) or 2 (Got)
            a,1,200.00/b,11.00/c,12.00        ~ f:1: the row has 3 cells
            """)
    void namesTheLineAndTheWayOut(String table, String message) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Amount/1/X", "1,2Y", "n,amount/a,1/b,Y"})
    void quotesOnlyTheStartOfALongCell(String table) {
        assertThatThrownBy(() -> read(table.replace("X", "x".repeat(1_000_000)).replace("Y", "7".repeat(1_000_000))))
                .isInstanceOf(InputException.class)
                .message()
                .contains("...")
                .hasSizeLessThan(200);
    }

    private static String read(String sketch) {
        Table table = Table.parse("f", sketch.replace("/", "\r\n").replace('>', '\t'), TableFormat.UNKNOWN);
        return table.items(AmountGuess.of(table), false, false).amounts().values().stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }
}
