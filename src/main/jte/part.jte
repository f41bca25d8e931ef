@import dev.dragwatch.report.content.Block
@import dev.dragwatch.report.content.Document
@import dev.dragwatch.report.content.Listing
@import dev.dragwatch.report.web.WebPage
@param WebPage page
@param Document.Part part
@if(part instanceof Document.Section section)
  <h2>${section.title()}</h2>
  @for(String note : section.notes())
    <p class="note muted introduction">${note}</p>
  @endfor
@elseif(part instanceof Document.Single single)
  <div class="part">@template.block(page, single.block())</div>
@elseif(part instanceof Document.LongTable table)
  @template.table(page, table.table().whole(), false)
@elseif(part instanceof Document.Grid grid)
  <div class="grid part" style="--across:${grid.across()}">
  @for(Block block : grid.blocks())
    @template.block(page, block)
  @endfor
  </div>
@elseif(part instanceof Document.Details details)
  <details id="details"><summary>${details.title()}</summary>
  @template.table(page, details.table().whole(), false)
  </details>
@elseif(part instanceof Document.Lists lists)
  @for(Listing listing : lists.listings())
    !{int first = WebPage.firstRows(listing);}
    <h2>${listing.title()}</h2>
    @if(listing.table().size() == 0)
      <p class="body">${listing.whenEmpty()}</p>
    @else
      @template.table(page, listing.table().first(first), true)
      @if(listing.table().size() > first)
        <details><summary>And ${listing.table().size() - first} more</summary>
        @template.table(page, listing.table().between(first, listing.table().size()), true)
        </details>
      @endif
      @template.block(page, listing.note())
    @endif
  @endfor
  <h2>${lists.lastTitle()}</h2>
  @template.block(page, lists.last())
@elseif(part == Document.Marker.DATE_RANGE)
  <form id="range" hidden>
  <label>From <input type="date" name="from"></label>
  <label>To <input type="date" name="to"></label>
  <button type="button" value="30">30 days</button>
  <button type="button" value="90">90 days</button>
  <button type="button" value="Infinity">All</button>
  </form>
@elseif(part == Document.Marker.NEW_PAGE)
  <div class="new-page"></div>
@endif
