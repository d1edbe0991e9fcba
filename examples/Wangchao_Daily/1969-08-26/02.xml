<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
<Description><MeasurementUnit>pixel</MeasurementUnit></Description>
<Layout><Page ID="P1" PHYSICAL_IMG_NR="2" WIDTH="1000" HEIGHT="1300"><PrintSpace>
<TextBlock ID="B28">
<TextLine HPOS="885" VPOS="60" WIDTH="60" HEIGHT="240"><String CONTENT="望潮日報" HPOS="885" VPOS="60" WIDTH="60" HEIGHT="240"/></TextLine>
<TextLine HPOS="902" VPOS="340" WIDTH="26" HEIGHT="286"><String CONTENT="民國五十八年八月廿六日" HPOS="902" VPOS="340" WIDTH="26" HEIGHT="286"/></TextLine>
<TextLine HPOS="902" VPOS="900" WIDTH="26" HEIGHT="78"><String CONTENT="第二版" HPOS="902" VPOS="900" WIDTH="26" HEIGHT="78"/></TextLine>
<TextLine HPOS="902" VPOS="1100" WIDTH="26" HEIGHT="130"><String CONTENT="虛構的範例" HPOS="902" VPOS="1100" WIDTH="26" HEIGHT="130"/></TextLine>
</TextBlock>
<TextBlock ID="B29">
<TextLine HPOS="803" VPOS="50" WIDTH="37" HEIGHT="222"><String CONTENT="海燕少棒奪冠" HPOS="803" VPOS="50" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="757" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="海燕少棒隊昨天在海風球場以二" HPOS="757" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="比零擊敗茶煙隊，首度捧回望潮" HPOS="719" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="盃。左投江海翎送出十一次三振" HPOS="681" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="，只被擊出兩支安打。最後一個" HPOS="643" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="605" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="飛球落進手套時，港裡的漁船一" HPOS="605" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="567" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="齊鳴笛。教練石松濤背過身去，" HPOS="567" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="529" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="說是海風吹得眼睛痛。這支棒球" HPOS="529" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="491" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="隊兩年前成軍時，全隊只有五只" HPOS="491" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="453" VPOS="50" WIDTH="27" HEIGHT="81"><String CONTENT="手套。" HPOS="453" VPOS="50" WIDTH="27" HEIGHT="81"/></TextLine>
</TextBlock>
<TextBlock ID="B30">
<TextLine HPOS="381" VPOS="50" WIDTH="37" HEIGHT="148"><String CONTENT="拾金不昧" HPOS="381" VPOS="50" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="335" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="一名學童昨天在車站撿到一個布" HPOS="335" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="297" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="包，裡面是一筆會錢，他在原地" HPOS="297" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="259" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="等了兩個鐘頭。失主許帆安趕來" HPOS="259" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="221" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="時連聲道謝，孩子只肯收下一枝" HPOS="221" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="183" VPOS="50" WIDTH="27" HEIGHT="81"><String CONTENT="鉛筆。" HPOS="183" VPOS="50" WIDTH="27" HEIGHT="81"/></TextLine>
</TextBlock>
<TextBlock ID="B31">
<TextLine HPOS="803" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="螺聲國小開學" HPOS="803" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="757" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="螺聲國小本週開學，退休的船長" HPOS="757" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="們輪班在路口吹哨，護送孩子過" HPOS="719" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="街。校長林汐寧勉勵學生，每天" HPOS="681" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="463" WIDTH="27" HEIGHT="270"><String CONTENT="都要記得說一聲謝謝。" HPOS="643" VPOS="463" WIDTH="27" HEIGHT="270"/></TextLine>
</TextBlock>
<TextBlock ID="B32">
<TextLine HPOS="571" VPOS="463" WIDTH="37" HEIGHT="148"><String CONTENT="颱風轉向" HPOS="571" VPOS="463" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="525" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="原本直撲台灣的颱風昨天轉向北" HPOS="525" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="487" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="上，只帶來一夜好雨。許硯音一" HPOS="487" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="449" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="邊拆下釘在窗上的木板，一邊說" HPOS="449" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="411" VPOS="463" WIDTH="27" HEIGHT="324"><String CONTENT="，白忙一場總比來不及好。" HPOS="411" VPOS="463" WIDTH="27" HEIGHT="324"/></TextLine>
</TextBlock>
<TextBlock ID="B33">
<TextLine HPOS="339" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="梅雨連下六天" HPOS="339" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="293" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="鋒面在臺灣上空徘徊不去，家家" HPOS="293" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="255" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="戶戶的走廊掛滿衣服。水利站倒" HPOS="255" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="217" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="是鬆了口氣：埤塘已經蓄滿，夏" HPOS="217" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="179" VPOS="463" WIDTH="27" HEIGHT="162"><String CONTENT="天不愁沒水。" HPOS="179" VPOS="463" WIDTH="27" HEIGHT="162"/></TextLine>
</TextBlock>
<TextBlock ID="B34">
<TextLine HPOS="803" VPOS="876" WIDTH="37" HEIGHT="333"><String CONTENT="望潮國小頒發全勤獎" HPOS="803" VPOS="876" WIDTH="37" HEIGHT="333"/></TextLine>
<TextLine HPOS="757" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="鳳凰花開，望潮國小昨天舉行畢" HPOS="757" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="業典禮。掌聲最久的是全勤獎，" HPOS="719" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="得主每天要走一個鐘頭山路上學" HPOS="681" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="。畢業生代表洪榕秋致詞說，最" HPOS="643" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="605" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="想謝謝的，是每天早起做便當的" HPOS="605" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="567" VPOS="876" WIDTH="27" HEIGHT="81"><String CONTENT="阿嬤。" HPOS="567" VPOS="876" WIDTH="27" HEIGHT="81"/></TextLine>
</TextBlock>
<TextBlock ID="B35">
<TextLine HPOS="495" VPOS="876" WIDTH="37" HEIGHT="333"><String CONTENT="颱風沖毀星子溪鐵橋" HPOS="495" VPOS="876" WIDTH="37" HEIGHT="333"/></TextLine>
<TextLine HPOS="449" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="颱風帶來的豪雨昨天沖走鐵橋的" HPOS="449" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="411" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="兩座橋墩，所幸末班車已提早收" HPOS="411" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="373" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="班。前鎮長柯望舒發起修橋募款" HPOS="373" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="335" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="，金帆師則調來三艘舢舨，免費" HPOS="335" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="297" VPOS="876" WIDTH="27" HEIGHT="216"><String CONTENT="接送兩岸的學生。" HPOS="297" VPOS="876" WIDTH="27" HEIGHT="216"/></TextLine>
</TextBlock>
<TextBlock ID="B36">
<TextLine HPOS="225" VPOS="876" WIDTH="37" HEIGHT="222"><String CONTENT="星子國小開學" HPOS="225" VPOS="876" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="179" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="星子國小本週開學，學生搬進新" HPOS="179" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="141" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="落成的教室，不必再分上下午輪" HPOS="141" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="103" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="流上課。校長陳嵐青勉勵學生，" HPOS="103" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="65" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="要像愛惜自己的家一樣愛惜它。" HPOS="65" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
</TextBlock>
</PrintSpace></Page></Layout>
</alto>
