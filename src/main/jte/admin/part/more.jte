@import org.baoku.profile.Column
@import org.baoku.ingest.LikeFindings
@import java.util.List
@import org.baoku.web.admin.gate.Visit
@param Visit v
@param LikeFindings.Group group
@param List<Column> columns
${v.say("另有 %s 則同類訊息：", "%s more like this: ").formatted(v.count(group.more()))}${v.say(group.first(), columns)}
