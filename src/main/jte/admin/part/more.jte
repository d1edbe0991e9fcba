@import org.baoku.profile.Column
@import org.baoku.ingest.LikeFindings
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param LikeFindings.Group group
@param List<Column> columns
${v.text("records.moreLikeThis", v.count(group.more()))}${v.say(group.first(), columns)}
