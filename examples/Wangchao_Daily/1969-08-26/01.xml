<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
<Description><MeasurementUnit>pixel</MeasurementUnit></Description>
<Layout><Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="1000" HEIGHT="1300"><PrintSpace>
<TextBlock ID="B20">
<TextLine HPOS="845" VPOS="60" WIDTH="100" HEIGHT="400"><String CONTENT="望潮日報" HPOS="845" VPOS="60" WIDTH="100" HEIGHT="400"/></TextLine>
<TextLine HPOS="884" VPOS="500" WIDTH="26" HEIGHT="286"><String CONTENT="民國五十八年八月廿六日" HPOS="884" VPOS="500" WIDTH="26" HEIGHT="286"/></TextLine>
<TextLine HPOS="884" VPOS="900" WIDTH="26" HEIGHT="78"><String CONTENT="第一版" HPOS="884" VPOS="900" WIDTH="26" HEIGHT="78"/></TextLine>
<TextLine HPOS="884" VPOS="1100" WIDTH="26" HEIGHT="130"><String CONTENT="虛構的範例" HPOS="884" VPOS="1100" WIDTH="26" HEIGHT="130"/></TextLine>
</TextBlock>
<TextBlock ID="B21">
<TextLine HPOS="763" VPOS="50" WIDTH="37" HEIGHT="148"><String CONTENT="蚵田豐收" HPOS="763" VPOS="50" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="717" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="退潮後，蚵農把一串串肥蚵運上" HPOS="717" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="岸，蚵殼在門前堆成小山。漁會" HPOS="679" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="的曾潮秋說，今年雨水適中，蚵" HPOS="641" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="603" VPOS="50" WIDTH="27" HEIGHT="162"><String CONTENT="仔粒粒飽滿。" HPOS="603" VPOS="50" WIDTH="27" HEIGHT="162"/></TextLine>
</TextBlock>
<TextBlock ID="B22">
<TextLine HPOS="531" VPOS="50" WIDTH="37" HEIGHT="222"><String CONTENT="老街新店開張" HPOS="531" VPOS="50" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="485" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="空了多年的街角店面昨天重新開" HPOS="485" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="447" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="門，招牌是老闆自己寫的。廖嵐" HPOS="447" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="409" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="青說，在外地做了十年菜，還是" HPOS="409" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="371" VPOS="50" WIDTH="27" HEIGHT="189"><String CONTENT="故鄉的魚最鮮。" HPOS="371" VPOS="50" WIDTH="27" HEIGHT="189"/></TextLine>
</TextBlock>
<TextBlock ID="B23">
<TextLine HPOS="299" VPOS="50" WIDTH="37" HEIGHT="259"><String CONTENT="白鷺里裝設路燈" HPOS="299" VPOS="50" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="253" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="三十一盞路燈昨晚同時亮起，孩" HPOS="253" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="215" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="子們在燈下玩到不肯回家。蔡汐" HPOS="215" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="177" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="滿表示，靠海的幾盞加了燈罩，" HPOS="177" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="139" VPOS="50" WIDTH="27" HEIGHT="297"><String CONTENT="以免干擾船隻辨認燈塔。" HPOS="139" VPOS="50" WIDTH="27" HEIGHT="297"/></TextLine>
</TextBlock>
<TextBlock ID="B24">
<TextLine HPOS="763" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="秋季棒球聯賽" HPOS="763" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="717" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="秋季棒球聯賽昨天在海風球場進" HPOS="717" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="行，鐵道隊全場擊出十四支安打" HPOS="679" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="，以九比二大勝老街隊。白天在" HPOS="641" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="603" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="魚市場工作的邱硯川一人包辦四" HPOS="603" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="565" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="分打點。約有一百六十名觀眾到" HPOS="565" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="527" VPOS="463" WIDTH="27" HEIGHT="54"><String CONTENT="場。" HPOS="527" VPOS="463" WIDTH="27" HEIGHT="54"/></TextLine>
</TextBlock>
<TextBlock ID="B25">
<TextLine HPOS="455" VPOS="463" WIDTH="37" HEIGHT="259"><String CONTENT="海燕少棒隊成軍" HPOS="455" VPOS="463" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="409" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="望潮國小昨天成立少棒隊，由工" HPOS="409" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="371" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="友石松濤擔任教練。球棒是船廠" HPOS="371" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="333" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="的剩料車成的，壘包則是裝了沙" HPOS="333" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="295" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="的麵粉袋。藍月汀老師答應每晚" HPOS="295" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="257" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="替球員補習。她與教練約法三章" HPOS="257" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="219" VPOS="463" WIDTH="27" HEIGHT="351"><String CONTENT="：功課沒寫完，不准打棒球。" HPOS="219" VPOS="463" WIDTH="27" HEIGHT="351"/></TextLine>
</TextBlock>
<TextBlock ID="B26">
<TextLine HPOS="763" VPOS="876" WIDTH="37" HEIGHT="148"><String CONTENT="環港長跑" HPOS="763" VPOS="876" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="717" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="一百四十名跑者昨天從車站出發" HPOS="717" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="，繞過魚市場，直奔燈塔。冠軍" HPOS="679" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="吳禾川是郵差，他說這條路每天" HPOS="641" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="603" VPOS="876" WIDTH="27" HEIGHT="162"><String CONTENT="都要走兩遍。" HPOS="603" VPOS="876" WIDTH="27" HEIGHT="162"/></TextLine>
</TextBlock>
<TextBlock ID="B27">
<TextLine HPOS="531" VPOS="876" WIDTH="37" HEIGHT="259"><String CONTENT="車站屋簷添新巢" HPOS="531" VPOS="876" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="485" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="一對燕子選中售票口上方築巢，" HPOS="485" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="447" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="旅客買票都放輕了聲音。站務員" HPOS="447" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="409" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="鄭岸舟說，牠們是唯一不必買票" HPOS="409" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="371" VPOS="876" WIDTH="27" HEIGHT="108"><String CONTENT="的常客。" HPOS="371" VPOS="876" WIDTH="27" HEIGHT="108"/></TextLine>
</TextBlock>
</PrintSpace></Page></Layout>
</alto>
