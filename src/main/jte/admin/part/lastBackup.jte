@import org.baoku.upkeep.DailyBackups
@import org.baoku.web.admin.gate.Visit
@import org.baoku.web.admin.start.BackupPages
@param Visit v
@param DailyBackups.Status status
<p class="${status.isOverdue() ? "warn" : null}">${BackupPages.age(v, status)}</p>
