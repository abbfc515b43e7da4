package org.freshet.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.statistics.BadInputException;

/** Chooses the columns of a table that are members of an ensemble. */
final class MemberColumns {
  /** What exports put beside the members: their statistics, the lead time and observations. */
  private static final Pattern NO_MEMBER =
      Pattern.compile(
          ".*\\b(mean|median|average|avg|min|max|minimum|maximum|sd|std|spread|quantile|percentile|obs|observed|lead|step|horizon)\\b.*");

  private MemberColumns() {}

  static List<Column> choose(List<Column> free) {
    if (free.stream()
            .anyMatch(
                column ->
                    column
                        .key()
                        .matches("member|ensemble( member)?( id| index)?|trace|realization"))
        && free.stream().filter(Column::isNumeric).count() <= 2) {
      throw new BadInputException("members are in rows here; give each member a column of its own");
    }
    List<Column> members =
        free.stream()
            .filter(Column::isNumeric)
            .filter(column -> Quantity.named(column.description()) != Quantity.OTHER)
            .filter(column -> !NO_MEMBER.matcher(column.key()).matches())
            .filter(column -> !(column.index() == 0 && column.countsRows()))
            .toList();
    if (members.isEmpty()) {
      throw new BadInputException(
          "no column holds a member's flows; give a time and a column for each member");
    }
    return members;
  }

  /** A member's label. What one member's name says of quantity and unit holds for all. */
  static SeriesLabel label(Column column, List<Column> members, Preamble preamble) {
    Column telling =
        Stream.concat(Stream.of(column), members.stream())
            .filter(member -> UnitText.stated(member.description()).isPresent())
            .findFirst()
            .orElse(members.get(0));
    SeriesLabel told = ValueColumns.label(telling, preamble, false, false);
    return new SeriesLabel(preamble.gauge(), column.title(), told.quantity(), told.unit());
  }
}
