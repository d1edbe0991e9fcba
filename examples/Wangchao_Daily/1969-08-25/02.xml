<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
<Description><MeasurementUnit>pixel</MeasurementUnit></Description>
<Layout><Page ID="P1" PHYSICAL_IMG_NR="2" WIDTH="1000" HEIGHT="1300"><PrintSpace>
<TextBlock ID="B11">
<TextLine HPOS="885" VPOS="60" WIDTH="60" HEIGHT="240"><String CONTENT="望潮日報" HPOS="885" VPOS="60" WIDTH="60" HEIGHT="240"/></TextLine>
<TextLine HPOS="902" VPOS="340" WIDTH="26" HEIGHT="286"><String CONTENT="民國五十八年八月廿五日" HPOS="902" VPOS="340" WIDTH="26" HEIGHT="286"/></TextLine>
<TextLine HPOS="902" VPOS="900" WIDTH="26" HEIGHT="78"><String CONTENT="第二版" HPOS="902" VPOS="900" WIDTH="26" HEIGHT="78"/></TextLine>
<TextLine HPOS="902" VPOS="1100" WIDTH="26" HEIGHT="130"><String CONTENT="虛構的範例" HPOS="902" VPOS="1100" WIDTH="26" HEIGHT="130"/></TextLine>
</TextBlock>
<TextBlock ID="B12">
<TextLine HPOS="803" VPOS="50" WIDTH="37" HEIGHT="222"><String CONTENT="餅鋪趕製秋餅" HPOS="803" VPOS="50" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="757" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="老街餅鋪的綠豆椪一出爐就賣光" HPOS="757" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="，訂單已排到下個月。邱澄舟說" HPOS="719" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="，配方是祖父傳下來的，只有糖" HPOS="681" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="50" WIDTH="27" HEIGHT="135"><String CONTENT="減了一點。" HPOS="643" VPOS="50" WIDTH="27" HEIGHT="135"/></TextLine>
</TextBlock>
<TextBlock ID="B13">
<TextLine HPOS="571" VPOS="50" WIDTH="37" HEIGHT="296"><String CONTENT="望潮線小火車通車" HPOS="571" VPOS="50" WIDTH="37" HEIGHT="296"/></TextLine>
<TextLine HPOS="525" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="汽笛一響，望潮線第一班列車昨" HPOS="525" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="487" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="天駛過星子溪鐵橋，沿線農人都" HPOS="487" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="449" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="放下鋤頭揮手。鐵路全長十四公" HPOS="449" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="411" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="里，上山載魚，下山載茶。在公" HPOS="411" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="373" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="所任職的柯望舒為了路線奔走三" HPOS="373" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="335" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="年，昨天坐在最後一節車廂，一" HPOS="335" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="297" VPOS="50" WIDTH="27" HEIGHT="162"><String CONTENT="路沒有說話。" HPOS="297" VPOS="50" WIDTH="27" HEIGHT="162"/></TextLine>
</TextBlock>
<TextBlock ID="B14">
<TextLine HPOS="803" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="溪埔西瓜上市" HPOS="803" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="757" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="星子溪沙地的西瓜又大又甜，一" HPOS="757" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="車一車運往車站。農會估計，今" HPOS="719" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="年收成比去年多兩成。邱硯川說" HPOS="681" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="，挑瓜要聽聲音，像拍胸脯的最" HPOS="643" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="605" VPOS="463" WIDTH="27" HEIGHT="54"><String CONTENT="好。" HPOS="605" VPOS="463" WIDTH="27" HEIGHT="54"/></TextLine>
</TextBlock>
<TextBlock ID="B15">
<TextLine HPOS="533" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="送信三十九年" HPOS="533" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="487" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="全鎮沒有一個門牌是鄭帆寧不認" HPOS="487" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="449" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="得的。遇到不識字的長輩，還得" HPOS="449" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="411" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="坐下來把信念完。問起何時退休" HPOS="411" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="373" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="，答案是：「還有人在等信呢。" HPOS="373" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="335" VPOS="463" WIDTH="27" HEIGHT="27"><String CONTENT="」" HPOS="335" VPOS="463" WIDTH="27" HEIGHT="27"/></TextLine>
</TextBlock>
<TextBlock ID="B16">
<TextLine HPOS="263" VPOS="463" WIDTH="37" HEIGHT="259"><String CONTENT="星子溪水位上漲" HPOS="263" VPOS="463" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="217" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="山區連日大雨，溪水漫過石墩，" HPOS="217" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="179" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="學童改由家長護送繞道上學。公" HPOS="179" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="141" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="所派陳榕舟日夜看守堤防，目前" HPOS="141" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="103" VPOS="463" WIDTH="27" HEIGHT="135"><String CONTENT="沒有災情。" HPOS="103" VPOS="463" WIDTH="27" HEIGHT="135"/></TextLine>
</TextBlock>
<TextBlock ID="B17">
<TextLine HPOS="803" VPOS="876" WIDTH="37" HEIGHT="222"><String CONTENT="夏夜露天電影" HPOS="803" VPOS="876" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="757" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="兩根竹竿撐起一塊白布，天一黑" HPOS="757" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="719" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="，全村的板凳都到齊了。放映師" HPOS="719" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="681" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="鄭嵐音說，海風一吹，銀幕上的" HPOS="681" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="643" VPOS="876" WIDTH="27" HEIGHT="351"><String CONTENT="人也跟著搖，觀眾從不計較。" HPOS="643" VPOS="876" WIDTH="27" HEIGHT="351"/></TextLine>
</TextBlock>
<TextBlock ID="B18">
<TextLine HPOS="571" VPOS="876" WIDTH="37" HEIGHT="259"><String CONTENT="小火車添新車廂" HPOS="571" VPOS="876" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="525" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="望潮線的新車廂昨天加入營運，" HPOS="525" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="487" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="車窗加大，還留了放菜擔的位置" HPOS="487" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="449" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="。乘客蘇帆寧說，以後挑菜進城" HPOS="449" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="411" VPOS="876" WIDTH="27" HEIGHT="216"><String CONTENT="，不必再站一路。" HPOS="411" VPOS="876" WIDTH="27" HEIGHT="216"/></TextLine>
</TextBlock>
<TextBlock ID="B19">
<TextLine HPOS="339" VPOS="876" WIDTH="37" HEIGHT="259"><String CONTENT="茶煙嶺春茶開採" HPOS="339" VPOS="876" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="293" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="採茶的隊伍昨天上山，斗笠在茶" HPOS="293" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="255" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="園裡排成一條線。今年春天多霧" HPOS="255" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="217" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="，茶芽格外柔嫩。茶農賴硯滿說" HPOS="217" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="179" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="，露水乾了才能採，一心二葉不" HPOS="179" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="141" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="能貪多。新茶將由小火車運下山" HPOS="141" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="103" VPOS="876" WIDTH="27" HEIGHT="216"><String CONTENT="，銷往台灣各地。" HPOS="103" VPOS="876" WIDTH="27" HEIGHT="216"/></TextLine>
</TextBlock>
</PrintSpace></Page></Layout>
</alto>
