package dev.dragwatch.recording;

/** An A320's cruise report 02, in level flight at 35,000 ft and Mach 0.78 on a standard day, where its book burns 2,286 kg/h. */
public final class TestMessage {
    private TestMessage() {}

    public static String of(String tail, String date, String time) {
        return "A02/A32002,1,1/CC" + tail + "," + date + "," + time
                + ",EDDF,LEMD,0417/C106,10001,5000,45,0010,0,0100,45,X/"
                + "CEN277,35000,264,780,6250,300,C31000/CNN277,35002,264,780,6250,300/"
                + "EC770001,01000,01000,00500,73,10,10/EE770002,01000,01000,00500,73/"
                + "N10840,0840,0930,6100,1143,XXXXX/N20840,0840,0930,6150,1143,XXXXX/"
                + "X102000,N001,0020,0000,00000,0000/X202000,N001,0020,0000,00000,0000/"
                + "X30002,0005,N003,N003,N004,0001,0000/X61800,E0020,N450,040,270,0100,0800/\n";
    }
}
